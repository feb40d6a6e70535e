{% include "style.typ" %}
#set document(title: {{ titre | chaine }}{% if auteur %}, author: {{ auteur | chaine }}{% endif %})
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 24mm, bottom: 22mm),
  header: context if here().page() > 1 {
    set text(size: 8.5pt, fill: gris)
    set par(justify: false)
    grid(
      columns: (3fr, 2fr),
      align: (left + bottom, right + bottom),
      inset: (bottom: 0.6em),
      stroke: (bottom: 0.4pt + gris),
      [{{ titre | truncate(length=120) }}],
      [{{ projet | truncate(length=80) }}],
    )
  },
  footer: context {
    set text(size: 8.5pt, fill: gris)
    [{{ reference | truncate(length=80) }}{% if reference and indice %} – {% endif %}{% if indice %}Indice {{ indice | truncate(length=20) }}{% endif %}]
    h(1fr)
    [page #here().page() / #counter(page).final().first()]
  },
)

{% if longue -%}
#grid(
  columns: (1fr, auto),
  align: horizon,
  text(size: 13pt, smallcaps[{{ societe }}]),
  [{% if logo %}#box(width: 60mm, height: 22mm, align(right, image("{{ logo.source }}", fit: "contain"))){% endif %}],
)
#v(2fr)
#align(center)[
  #set par(justify: false)
  #text(size: 14pt, fill: gris, tracking: 0.08em, smallcaps[Note de calcul])
  #block(above: 2.2em, below: 2.2em, text(size: 26pt, fill: encre, weight: "bold")[{{ titre }}])
  #text(size: 14pt)[{{ projet }}]
]
#v(2fr)
{% else -%}
#grid(
  columns: (1fr, auto),
  align: horizon,
  [
    #set par(justify: false)
    #text(fill: gris, tracking: 0.05em, smallcaps[{% if societe %}{{ societe }} – {% endif %}Note de calcul])
    #block(above: 1em, text(size: 20pt, fill: encre, weight: "bold")[{{ titre }}])
  ],
  [{% if logo %}#box(width: 42mm, height: 15mm, align(right, image("{{ logo.source }}", fit: "contain"))){% endif %}],
)
#v(0.4em)
{% endif -%}
#cartouche(
  grid.cell(colspan: {% if reference %}1{% else %}2{% endif %}, champ[Projet][{{ projet }}]),
{%- if reference %}
  champ[Référence][{{ reference }}],
{%- endif %}
  champ[Indice][{{ indice }}],
  champ[Date][{{ date }}],
)
#block(above: 0pt, visas(([Auteur], [{{ auteur }}]), ([Vérificateur], [{{ verificateur }}]), ([Approbateur], [{{ approbateur }}])))
{% if remplacements -%}
#encadre[*Données remplacées.* Cette note n'est pas celle du fichier tel qu'il est écrit. Elle est calculée avec {% for texte in remplacements %}{{ texte }}{% if not loop.last %}~; {% endif %}{% endfor %}.]
{% endif -%}
{% set total = verifications | length -%}
{% set nombre = echecs | length -%}
{% if echecs -%}
#verdict(false)[
  *✗ NON VÉRIFIÉ~: {{ nombre }} vérification{% if nombre > 1 %}s{% endif %} sur {{ total }} {% if nombre > 1 %}ne sont pas satisfaites{% else %}n'est pas satisfaite{% endif %}.*
{%- if longue %}
  #set text(size: 10pt)
{%- for echec in echecs[:12] %}
  - #link(<{{ echec.lien }}>)[{{ echec.libelle }}{% if echec.partie %} – {{ echec.partie }}{% endif %}]
{%- endfor %}
{%- if nombre > 12 %}
  - et {{ nombre - 12 }} de plus, dans la synthèse
{%- endif %}
{%- endif %}
]
{% elif reserves -%}
#block(width: 100%, spacing: 1.2em, inset: 0.85em, fill: rgb("#fdf3e1"), stroke: 1.5pt + rgb("#b45f06"), text(size: 11pt)[
  *AVEC RÉSERVES~: {% if verifications %}les vérifications faites sont satisfaites, mais {% endif %}{{ reserves | length }} {% if reserves | length > 1 %}réserves restent ouvertes{% else %}réserve reste ouverte{% endif %}.*
])
{% elif verifications -%}
#verdict(true)[*#text(fill: vert)[✓] {% if total > 1 %}Les {{ total }} vérifications sont satisfaites{% else %}La vérification est satisfaite{% endif %}{% if reserves_admises %}, hors les réserves admises{% endif %}.*]
{% else -%}
#verdict(none)[Cette note ne comporte aucune vérification.]
{% endif -%}
{% if niveau_de_detail == "synthese" -%}
#discret[Synthèse~: les formules sont dans la note détaillée du même indice.]
{% endif -%}
{% if revisions -%}
#grille(([Indice], [Date], [Auteur], [Objet de la révision]), columns: (16mm, 26mm, 38mm, 1fr), (
{%- for revision in revisions %}
  [{{ revision.indice }}], [{{ revision.date }}], [{{ revision.auteur }}], [{{ revision.objet }}],
{%- endfor %}
))
{% endif -%}
{% if longue -%}
#v(1fr)
#pagebreak()
{% endif -%}
{% if schema %}
#illustration([{{ schema.legende }}], <{{ schema.ancre }}>, image("{{ schema.image.source }}"))
{% endif -%}
{% if reserves or reserves_admises %}
#intertitre[Réserves]
{% for r in reserves -%}
#encadre[*Ouverte.* {{ r.texte }}.]
{% endfor -%}
{% for r in reserves_admises -%}
#block[{{ r.texte }}. _Admise~:_ {{ r.raison }}]
{% endfor -%}
{% endif -%}
{% if retenus %}
#intertitre[Dimensions et composants retenus]
#retenus(
{%- for partie in retenus %}
{%- if partie.titre %}
  ([{{ partie.titre }}], [{% for l in partie.lignes %}{{ l.description }}{% if l.symbole %} {{ l.symbole }}~={% else %}~:{% endif %}~#strong[{{ l.valeur }}]{% if not loop.last %}~; {% endif %}{% endfor %}]),
{%- else %}{% for l in partie.lignes %}
  ([{{ l.description }}], [{% if l.symbole %}{{ l.symbole }}~=~{% endif %}#strong[{{ l.valeur }}]]),
{%- endfor %}{% endif %}
{%- endfor %}
)
{% endif -%}
{% if verifications %}
#intertitre[Synthèse des vérifications]
{% if determinante -%}
#annonce[La plus sollicitée~: *{{ determinante.libelle }}*{% if determinante.partie %} – {{ determinante.partie }}{% endif %}, à {{ determinante.taux }}. Le signe ▸ marque celle de chaque pièce.]
{% endif -%}
#controles({{ niveau_de_detail != "synthese" }},
{%- for partie in verifications_par_partie %}
{%- if partie.titre or not loop.first %}
  groupe[{{ partie.titre or "Autres vérifications" }}],
{%- endif %}
{%- for v in partie.verifications %}
  controle({% if v.lien %}<{{ v.lien }}>{% else %}none{% endif %}, {{ v.satisfaite }}, {{ v.determinante }}, [{{ v.libelle }}], [{{ v.termes }}], [{{ v.taux }}], {{ v.barre }}),
{%- endfor %}
{%- endfor %}
)
{% endif -%}
{% if longue and titres %}
#reserver(60mm)
#intertitre[Sommaire]
#outline(title: none, depth: 2)
{% endif -%}
{% if longue and hypotheses %}
#intertitre[Hypothèses]
{% for remarque in hypotheses -%}
- {{ remarque.texte }}{% if remarque.renvois %} ({{ remarque.renvois | join(sep=", ") }}){% endif %}
{% endfor -%}
{% endif -%}
{% include "corps.typ" -%}
{% if longue and sources %}
#intertitre[Bibliographie]
#enum(
  numbering: "[1]",
{%- for remarque in sources %}
  [{{ remarque.texte }}{% if remarque.renvois %} ({{ remarque.renvois | join(sep=", ") }}){% endif %}],
{%- endfor %}
)
{% endif -%}
{% if symboles_par_partie %}
#intertitre[Liste des symboles]
#discret[Ceux qui servent hors de la partie où ils sont définis.]
#symboles(
{%- for partie in symboles_par_partie %}
  ([{{ partie.titre }}],
{%- for s in partie.symboles %}
    ([{{ s.symbole }}], [{{ s.description }}], [{{ s.unite }}]),
{%- endfor %}
  ),
{%- endfor %}
)
{% endif -%}
