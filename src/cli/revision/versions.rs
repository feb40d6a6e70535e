//! Which spec of a revision each spec of today is to be compared with.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::{Revision, renames};
use crate::cli::parts::{key, without_parts};
use crate::cli::status::Failure;
use crate::cli::walk::{self, Inputs, Spec};
use crate::source::{Loader, decode};

/// One spec, then and now.
pub struct Versions {
    /// Today's path, or the old one if it is gone.
    pub spec: Spec,
    pub exists: bool,
    /// Its path in the revision, if it was there.
    pub old: Option<PathBuf>,
}

impl Versions {
    pub fn renamed_from(&self) -> Option<&Path> {
        self.old.as_deref().filter(|old| *old != self.spec.path)
    }
}

impl AsRef<Spec> for Versions {
    fn as_ref(&self) -> &Spec {
        &self.spec
    }
}

impl Revision {
    /// Today's specs at `path`, then those that have left it.
    pub fn versions_at(&self, path: &Path, inputs: &Inputs) -> Result<Vec<Versions>, Failure> {
        let old = without_parts(self.found_at(path), |path| self.loader(inputs.project(path)));
        let new = if path.exists() { walk::found_at(path)? } else { Vec::new() };
        let new = without_parts(new, |path| inputs.project(path));
        let keys = |specs: &[Spec]| specs.iter().map(|spec| key(&spec.path)).collect::<HashSet<_>>();
        let (existed, exists) = (keys(&old), keys(&new));
        // In a submodule that cannot be read, a spec is not known to be new: reading it says why.
        let was_there = |spec: &Spec| existed.contains(&key(&spec.path)) || self.is_in_gap(&spec.path);
        let of_today = |spec: Spec| Versions { old: was_there(&spec).then(|| spec.path.clone()), spec, exists: true };
        let mut versions: Vec<Versions> = new.into_iter().map(of_today).collect();
        self.follow_renames(versions.iter_mut().filter(|it| it.old.is_none()).collect(), inputs);
        let gone = old.into_iter().filter(|spec| !exists.contains(&key(&spec.path)));
        versions.extend(gone.map(|spec| Versions { old: Some(spec.path.clone()), spec, exists: false }));
        Ok(versions)
    }

    fn follow_renames(&self, added: Vec<&mut Versions>, inputs: &Inputs) {
        if added.is_empty() {
            return;
        }
        let text = |loader: &dyn Loader, path: &Path| {
            loader.load(path).and_then(|bytes| decode(&bytes)).map(|decoded| decoded.text).unwrap_or_default()
        };
        let gone = self.vanished_specs();
        let old = Vec::from_iter(gone.iter().map(|path| text(&self.loader(inputs.project(path)), path)));
        let new = Vec::from_iter(added.iter().map(|it| text(&inputs.project(&it.spec.path), &it.spec.path)));
        for (versions, origin) in added.into_iter().zip(renames::origins(&old, &new)) {
            versions.old = origin.map(|index| gone[index].clone());
        }
    }
}

/// A spec that has moved is not also one that was removed.
pub fn drop_moved(all: &mut [Vec<Versions>]) {
    let moved: HashSet<String> = all.iter().flatten().filter_map(Versions::renamed_from).map(key).collect();
    for versions in all {
        versions.retain(|it| it.exists || !moved.contains(&key(&it.spec.path)));
    }
}
