"""Reference documents that meca must refuse."""

import io
import zipfile

from inputs import limits


def zipped(size: int) -> bytes:
    """An archive whose one file unpacks to this many bytes."""
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as writer:
        writer.writestr("word/media/image1.png", bytes(size))
    return archive.getvalue()


def refused() -> dict[str, tuple[bytes, str]]:
    """Each with words of its refusal. The damage is at the very end of the largest file that is allowed."""
    most = limits()["REFERENCE_DOC_BYTES"]
    largest = zipped(most)
    directory = largest.index(b"PK\x01\x02")
    compound = bytes.fromhex("d0cf11e0a1b11ae1").ljust(most - 128, b"\0")
    return {
        "a damaged": (largest[: directory - 8] + bytes(8) + largest[directory:], "abîmé"),
        "an encrypted": (compound + "EncryptedPackage".encode("utf-16-le"), "mot de passe"),
        "an oversized": (zipped(most + 1), "dépasse la limite"),
    }
