// Généré par meca : modifiez le fichier .meca, pas celui-ci.
#let encre = rgb("#17365d")
#let vert = rgb("#1d6334")
#let rouge = rgb("#a3140f")
#let gris = luma(85)
#let fond = luma(243)
#let polices = (
  // La même espace fine et le même point que dans les formules.
  (name: "New Computer Modern Math", covers: regex("[\u{202F}·]")),
  "New Computer Modern", "New Computer Modern Math", "Libertinus Serif", "DejaVu Sans Mono",
)

#set text(font: polices, size: 10pt, lang: "fr")
#set smartquote(quotes: (single: ("’", "’")))
#set par(justify: true, leading: 0.6em, spacing: 0.95em)
#set list(indent: 0.6em, marker: [–])
#set enum(indent: 0.6em)

#set heading(numbering: "1.1", supplement: [§])
#show heading: set text(fill: encre, size: 10pt, hyphenate: false)
#show heading: set par(justify: false)
#show heading: set block(above: 1.5em, below: 0.9em)
#show heading.where(level: 1): set text(size: 13.5pt)
#show heading.where(level: 1): set block(below: 0.75em)
#show heading.where(level: 2): set text(size: 11.5pt)
#show heading.where(level: 4).or(heading.where(level: 5)): set text(style: "italic")
#show outline.entry.where(level: 1): set text(weight: "bold")
#show outline.entry.where(level: 1): set block(above: 0.9em)

// Numéroter hors de l'équation évite à Typst de la recomposer à chaque passe.
#let rang = counter("équation")
#set math.mat(column-gap: 1em, row-gap: 0.4em)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(inset: (left: 1.5em))
#show ref: it => {
  let cible = it.element
  if cible == none or cible.func() != math.equation { return it }
  link(it.target, numbering("(1)", ..rang.at(it.target)))
}

#set figure(gap: 0.8em, supplement: it => if it.func() == image [figure] else [tableau])
#show figure: set block(spacing: 1.4em)
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.caption: it => block(sticky: it.position == top, text(size: 9pt, {
  smallcaps[#if it.kind == table [Tableau] else [Figure] #context it.counter.display()]
  if it.body != [] [ – #it.body]
}))
#set table(stroke: none, inset: (x: 0.6em, y: 0.42em))
#show table: set text(size: 9pt)
#show table: set par(justify: false, leading: 0.5em)

// Dans les formules
#let nom(mot) = math.class("normal", text(font: polices, style: "italic", mot) + h(0.08em))
#let resultat(valeur) = text(weight: "bold", valeur)
#let empiler(..lignes) = math.vec(delim: none, align: left, gap: 0.5em, ..lignes.pos().map(math.display))
#let ajuster(largeur, formule) = context {
  let (width, height) = measure($formule$)
  text(size: 1em / calc.max(1, width / largeur.to-absolute(), height / 200mm), formule)
}

// Passe à la page suivante s'il reste moins que cette hauteur.
#let reserver(hauteur) = block(height: hauteur, breakable: false, below: 0pt) + v(-hauteur)
#let intertitre(titre) = heading(numbering: none, outlined: false, bookmarked: true, titre)

// Trois filets horizontaux, et un en-tête répété à chaque page.
#let grille(titres, cellules, ..options) = table(
  stroke: (_, y) => if y == 0 { (top: 0.8pt, bottom: 0.4pt) },
  ..options,
  table.header(..titres.map(text.with(weight: "bold"))),
  ..cellules,
  table.hline(stroke: 0.8pt),
)

// Une cellule vide et insécable retient ensemble les premières lignes, une autre les dernières.
#let donnees(..lignes) = {
  let (n, groupe) = (lignes.pos().len(), 3)
  let lien(k) = if n < 2 * groupe or groupe <= k and k < n - groupe {
    ([],)
  } else if k in (0, n - groupe) {
    (table.cell(rowspan: groupe, breakable: false)[],)
  }
  block(spacing: 1.2em, breakable: n >= 2 * groupe, grille(
    ([Désignation], [Symbole], [Valeur], []),
    lignes.pos().enumerate().map(((k, ligne)) => ligne + lien(k)).flatten(),
    columns: (1fr, 28mm, 62mm, 0pt),
  ))
}
#let defaut = text(fill: gris, style: "italic")[(par défaut)]

#let colonne(titre, unite) = if unite == [] { titre } else [#titre \ #text(weight: "regular")[(#unite)]]
#let retenue(..cellules) = cellules.pos().map(cellule => table.cell(fill: fond, strong(cellule)))
#let rejetee(..cellules) = cellules.pos().map(cellule => text(fill: gris, style: "italic", cellule))
#let partie(largeurs, alignements, titres, ..lignes) = block(
  breakable: lignes.pos().len() > 10 or largeurs.first() != auto,
  grille(titres, lignes.pos().flatten(), columns: largeurs, align: alignements),
)
#let tableau(legende, ancre, serre: false, ..parties) = {
  set table(inset: (x: 0.4em, y: 0.42em)) if serre
  show table: set text(size: if serre { 7.5pt } else { 9pt })
  show figure: set block(breakable: true)
  [#figure(parties.pos().join(), kind: table, supplement: [tableau], caption: legende)#ancre]
}

// Une figure ne flotte pas : sous un autre titre, on la lirait pour celle d'un autre cas de charge.
#let illustration(legende, ancre, dessin) = context {
  let hauteur = measure(dessin, width: 170mm).height
  let corps = if hauteur > 215mm { box(height: 215mm, dessin) } else { dessin }
  [#figure(corps, kind: image, supplement: [figure], caption: legende)#ancre]
}

#let annonce(texte) = block(sticky: true, width: 100%, par(texte))
#let etape(description, secable: false, formule) = {
  show math.equation: set block(breakable: secable)
  if description != [] { block(sticky: true, above: 1em, below: 0.65em, description) }
  block(width: 100%, above: 0.65em, below: 1em, breakable: secable, {
    rang.step()
    formule
    place(right + if secable { bottom } else { horizon }, context rang.display("(1)"))
  })
}

#let mention(satisfaite) = if satisfaite {
  text(fill: vert, weight: "bold")[✓~Vérifié]
} else {
  box(fill: rouge, inset: (x: 0.35em), outset: (y: 0.3em), text(fill: white, weight: "bold")[✗~NON~VÉRIFIÉ])
}

#let verification(satisfaite, libelle, taux, secable: false, formules) = block(
  width: 100%,
  breakable: secable,
  spacing: 1.1em,
  inset: (x: 0.8em, y: 0.7em),
  fill: if satisfaite { luma(247) },
  stroke: if satisfaite { (left: 2pt + vert) } else { 1.5pt + rouge },
  {
    set par(justify: false)
    show math.equation.where(block: true): set block(breakable: secable, spacing: 0.7em, inset: (left: 0.7em))
    let bilan = if taux != [] { text(size: 9pt)[taux d'utilisation #taux] + h(1em) } + mention(satisfaite)
    block(sticky: true, below: 0.7em, grid(columns: (1fr, auto), gutter: 1em, strong(libelle), bilan))
    formules
  },
)

#let encadre(corps) = block(width: 100%, inset: 0.7em, stroke: (thickness: 0.6pt, dash: "dashed"), corps)
#let hypothese(texte) = [_Hypothèse._ #texte]
#let source(texte) = block(sticky: true, text(size: 9pt, fill: gris)[_Source~:_ #texte])
#let avertissement(texte) = encadre[*Avertissement.* #texte]
#let omission(texte) = encadre[*Hors vérification.* #texte]

#let champ(intitule, valeur) = {
  set par(justify: false, leading: 0.5em)
  text(size: 7.5pt, fill: gris, smallcaps(intitule))
  linebreak()
  if valeur == [] [~] else { valeur }
}
#let cartouche(..champs) = grid(columns: (3fr, 3fr, 1.2fr, 1.8fr), stroke: 0.4pt, inset: (x: 0.6em, y: 0.55em), ..champs)

#let verdict(satisfait, corps) = block(
  width: 100%,
  spacing: 1.2em,
  inset: 0.85em,
  fill: if satisfait == false { rouge } else { luma(247) },
  stroke: if satisfait != false { (left: 2pt + if satisfait == true { vert } else { gris }) },
  text(size: 11pt, fill: if satisfait == false { white } else { black }, corps),
)

#let synthese(..lignes) = grille(
  ([Vérification], [Condition], [Taux], [Verdict], [Page]),
  for (ancre, satisfaite, libelle, condition, taux) in lignes.pos() {
    let page = link(ancre, context counter(page).at(ancre).first())
    (link(ancre, if satisfaite { libelle } else { strong(libelle) }), condition, taux, mention(satisfaite), page)
  },
  columns: (1fr, 54mm, auto, auto, auto),
  align: (left, left, right, left, right),
)

#let notations(..lignes) = columns(2, gutter: 6mm, {
  show table: set text(size: 8pt)
  set table(inset: (x: 0.3em, y: 0.33em))
  set table.cell(breakable: false)
  grille(([Symbole], [Désignation], [Unité]), lignes.pos().flatten(), columns: (16mm, 1fr, auto))
})

#set document(title: "Treuil de chantier")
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
      [Treuil de chantier],
      [Treuil TC 25],
    )
  },
  footer: context {
    set text(size: 8.5pt, fill: gris)
    [TC25-NC\-01 – Indice B]
    h(1fr)
    [page #here().page() / #counter(page).final().first()]
  },
)

#grid(
  columns: (1fr, auto),
  align: horizon,
  text(size: 13pt, smallcaps[]),
  [#box(width: 60mm, height: 22mm, align(right, image("treuil.figures/logo.svg", fit: "contain")))],
)
#v(2fr)
#align(center)[
  #set par(justify: false)
  #text(size: 14pt, fill: gris, tracking: 0.08em, smallcaps[Note de calcul])
  #block(above: 2.2em, below: 2.2em, text(size: 26pt, fill: encre, weight: "bold")[Treuil de chantier])
  #text(size: 14pt)[Treuil TC 25]
]
#v(2fr)
#cartouche(
  grid.cell(colspan: 2, champ[Projet][Treuil TC 25]),
  grid.cell(colspan: 2, champ[Référence][TC25-NC\-01]),
  champ[Auteur][],
  champ[Vérificateur][],
  champ[Indice][B],
  champ[Date][2026\-03\-02],
)
#verdict(true)[*#text(fill: vert)[✓] Les 44 vérifications sont satisfaites.*]
#grille(([Indice], [Date], [Auteur], [Objet de la révision]), columns: (16mm, 26mm, 38mm, 1fr), (
  [A], [2026\-01\-12], [], [Reprise de l'étude de 1981],
  [B], [2026\-03\-02], [], [Virole, moteur, frein, roulement à aiguilles et moyeu coulissant redimensionnés],
))
#v(1fr)
#pagebreak()

#intertitre[Synthèse des vérifications]
#synthese(
  (<cable-resistance-du-cable>, true, [Résistance du câble (câble)], [$"15 500 daN" ≥ "15 000 daN"$], [96,8 %]),
  (<tambour-diametre-du-tambour>, true, [Diamètre du tambour (tambour)], [$"330 mm" ≥ "329,3 mm"$], [99,8 %]),
  (<tambour-capacite-du-tambour>, true, [Capacité du tambour (tambour)], [$46 ≥ "45,47"$], [98,9 %]),
  (<tambour-garde-des-flasques>, true, [Garde des flasques (tambour)], [$"536 mm" ≥ "535,8 mm"$], [100,0 %]),
  (<virole-epaisseur-de-la-virole>, true, [Épaisseur de la virole (virole)], [$"22 mm" ≥ "20,74 mm"$], [94,3 %]),
  (<virole-compression-de-la-virole>, true, [Compression de la virole (virole)], [$"195,7 MPa" ≤ "250 MPa"$], [78,3 %]),
  (<renvoi-diametre-de-la-poulie>, true, [Diamètre de la poulie (renvoi)], [$"400 mm" ≥ "367,5 mm"$], [91,9 %]),
  (<moteur-puissance-du-moteur>, true, [Puissance du moteur (moteur)], [$"15 kW" ≥ "12,45 kW"$], [83,0 %]),
  (<accouplement-couple-de-l-accouplement>, true, [Couple de l'accouplement (accouplement)], [$"30 m·kgf" ≥ "25,62 m·kgf"$], [85,4 %]),
  (<reducteur-couple-du-reducteur>, true, [Couple du réducteur (réducteur)], [$"1 524 N·m" ≤ "1 600 N·m"$], [95,3 %]),
  (<reducteur-vitesse-de-sortie-du-reducteur>, true, [Vitesse de sortie du réducteur (réducteur)], [$"0,1125 %" ≤ "5 %"$], [2,2 %]),
  (<embrayage-largeur-de-la-garniture>, true, [Largeur de la garniture (embrayage)], [$"30 mm" ≥ "25,27 mm"$], [84,2 %]),
  (<frein-pression-de-la-bande>, true, [Pression de la bande (frein)], [$"0,5916 MPa" ≤ "0,6 MPa"$], [98,6 %]),
  (<frein-echauffement-du-frein>, true, [Échauffement du frein (frein)], [$"216,5 kW/m"^"2" ≤ "600 kW/m"^"2"$], [36,1 %]),
  (<tenue-de-la-charge>, true, [Tenue de la charge], [$"1 160 N·m" ≤ "1 524 N·m"$], [76,1 %]),
  (<denture-rapport-de-conduite>, true, [Rapport de conduite (denture)], [$"1,681" ≥ "1,1"$], [65,4 %]),
  (<denture-interference-de-taillage-roue-1>, true, [Interférence de taillage, roue 1 (denture)], [$18 ≥ 17$], [94,4 %]),
  (<denture-interference-de-taillage-roue-2>, true, [Interférence de taillage, roue 2 (denture)], [$84 ≥ 17$], [20,2 %]),
  (<denture-epaisseur-en-tete-de-dent>, true, [Épaisseur en tête de dent (denture)], [$"4,090 mm" ≥ "1,2 mm"$], [29,3 %]),
  (<denture-interference-de-fonctionnement>, true, [Interférence de fonctionnement (denture)], [$"13,55 mm" ≤ "17,54 mm"" et ""16,22 mm" ≤ "17,54 mm"$], [92,5 %]),
  (<denture-vide-a-fond-de-dent>, true, [Vide à fond de dent (denture)], [$"1,5 mm" ≥ "0,6 mm"$], [40,0 %]),
  (<denture-contrainte-au-pied-calculee-au-couple>, true, [Contrainte au pied, calculée au couple (denture)], [$"392,0 MPa" ≤ "433,3 MPa"$], [90,5 %]),
  (<diametre-de-l-axe-du-tambour>, true, [Diamètre de l'axe du tambour], [$"65 mm" ≥ "43,79 mm"$], [67,4 %]),
  (<paliers-roulement-impose>, true, [Roulement imposé (paliers)], [$"6313" = "6313"" et ""65 mm" = "65 mm"$], []),
  (<paliers-duree-de-vie>, true, [Durée de vie (paliers)], [$"97,5 kN" ≥ "65,90 kN"$], [67,6 %]),
  (<paliers-charge-statique>, true, [Charge statique (paliers)], [$"1,388" ≥ 1$], [72,0 %]),
  (<chape-resistance-de-la-chape>, true, [Résistance de la chape (chape)], [$"192,2 MPa" ≤ "236,7 MPa"$], [81,2 %]),
  (<pied-resistance-statique-2>, true, [Résistance statique (pied)], [$"153,4 MPa" ≤ "216,7 MPa"$], [70,8 %]),
  (<aiguilles-duree-de-vie>, true, [Durée de vie (aiguilles)], [$"70 kN" ≥ "64,19 kN"$], [91,7 %]),
  (<aiguilles-charge-statique>, true, [Charge statique (aiguilles)], [$"2,532" ≥ 1$], [39,5 %]),
  (<aiguilles-charge-admissible>, true, [Charge admissible (aiguilles)], [$"2 765 daN" ≤ "3 000 daN"$], [92,2 %]),
  (<billes-roulement-impose>, true, [Roulement imposé (billes)], [$"6012" = "6012"$], []),
  (<billes-duree-de-vie>, true, [Durée de vie (billes)], [$"30,7 kN" ≥ "24,92 kN"$], [81,2 %]),
  (<billes-charge-statique>, true, [Charge statique (billes)], [$"2,374" ≥ 1$], [42,1 %]),
  (<butee-duree-de-vie>, true, [Durée de vie (butée)], [$"32 kN" ≥ "20,10 kN"$], [62,8 %]),
  (<butee-charge-statique>, true, [Charge statique (butée)], [$"11,61" ≥ 1$], [8,6 %]),
  (<butee-charge-minimale>, true, [Charge minimale (butée)], [$"6 516 N" ≥ "146,4 N"$], [2,2 %]),
  (<clavette-cisaillement-de-la-clavette>, true, [Cisaillement de la clavette (clavette)], [$"90 mm" ≥ "8,247 mm"$], [9,2 %]),
  (<clavette-matage-de-la-clavette>, true, [Matage de la clavette (clavette)], [$"90 mm" ≥ "85,26 mm"$], [94,7 %]),
  (<cannelures-matage-des-cannelures>, true, [Matage des cannelures (cannelures)], [$"90 mm" ≥ "58,39 mm"$], [64,9 %]),
  (<poulie-rupture-de-la-goupille>, true, [Rupture de la goupille (poulie)], [$"76,20 kN" ≤ "80 kN"$], [95,3 %]),
  (<poulie-matage-de-la-goupille>, true, [Matage de la goupille (poulie)], [$"15 mm" ≥ "13,32 mm"$], [88,8 %]),
  (<couronne-rupture-de-la-goupille>, true, [Rupture de la goupille (couronne)], [$"103,1 kN" ≤ "105 kN"$], [98,2 %]),
  (<couronne-matage-de-la-goupille>, true, [Matage de la goupille (couronne)], [$"20 mm" ≥ "14,16 mm"$], [70,8 %]),
)

#reserver(60mm)
#intertitre[Sommaire]
#outline(title: none, depth: 2)

#intertitre[Hypothèses]
- La charge pend à un seul brin. Le poids du câble déroulé et les à-coups sont couverts par les coefficients de sécurité. (#ref(<objet-et-donnees>);)
- Le bâti, son ancrage, les soudures et la fatigue des axes sortent du cadre de cette note. (#ref(<objet-et-donnees>);)
- Ce calcul ne couvre pas : fatigue par enroulements, usure et attaches. (#ref(<cable>);)
- Chaque couche de câble repose sur le sommet de la précédente, sans s'y loger ni s'écraser. (#ref(<tambour>);)
- Ce calcul ne couvre pas : résistance des flasques et de l'attache du câble. (#ref(<tambour>);)
- Chaque couche partage son serrage entre la virole et les couches de dessous, le câble étant compté comme une barre pleine du même métal. (#ref(<virole>);)
- Ce calcul ne couvre pas : flexion et torsion de la virole ; voilement. (#ref(<virole>);)
- Ce calcul ne couvre pas : résistance de la poulie et de son axe. (#ref(<renvoi>);)
- Le guide-câble reprend toute la poussée latérale ; le frottement du chariot sur sa barre est négligé. (#ref(<guide>);)
- Ce calcul ne couvre pas : résistance de la vis et de la barre. (#ref(<guide>);)
- Ce calcul ne couvre pas : efforts de démarrage et de freinage. (#ref(<levage>);)
- Ce calcul ne couvre pas : couple et échauffement au démarrage. (#ref(<moteur>);)
- Ce calcul ne couvre pas : défaut d'alignement ; résonance de torsion. (#ref(<accouplement>);)
- Ce calcul ne couvre pas : couple de démarrage. (#ref(<reducteur>);)
- Ce calcul ne couvre pas : couples de démarrage et de freinage. (#ref(<chaine-bilan>);)
- Ce calcul ne couvre pas : échauffement et usure de la garniture. (#ref(<embrayage>);)
- La bande du frein est parfaitement souple, et glisse sur tout l'arc avec un frottement constant. (#ref(<frein>);)
- Ce calcul ne couvre pas : résistance de la bande et de ses attaches ; usure et perte de frottement à chaud. (#ref(<frein>);)
- Les efforts sont ceux du couple corrigé par le facteur de service, sans frottement. (#ref(<denture-efforts>);)
- Ce calcul ne couvre pas : grippage et échauffement. (#ref(<denture-donnees-pour-le-dessin>);)
- Le câble tire à l'horizontale, dans le sens de l'effort radial. Le couple passe de la couronne à la virole sans tordre l'axe. (#ref(<efforts>);)
- Acier S355, laminé à chaud : résistances minimales au-delà de 63 mm et jusqu'à 80 mm. (#ref(<acier>);)
- Le diamètre $d_"min"$ est celui d'un arbre plein, sans concentration de contrainte ; il néglige les efforts normal et tranchant. (#ref(<axe-section-critique>);)
- Ce calcul ne couvre pas : flambage ; résonance de torsion et balourd. (#ref(<axe-section-critique>);, #ref(<fusee-section-critique>);)
- Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements. (#ref(<paliers>);, #ref(<aiguilles>);, #ref(<billes>);, #ref(<butee>);)
- L'alésage de la chape est rempli sans jeu, et la pression diamétrale agit sur tout son pourtour. (#ref(<chape>);)
- Ce calcul ne couvre pas : arrachement de l'œil ; flexion de l'axe. (#ref(<chape>);)
- Les contraintes sont prises à la surface de la section, concentration comprise, au point où flexion et effort normal s'ajoutent. L'effort tranchant est négligé. (#ref(<pied-resistance-statique>);)
- Le coefficient de charge minimale ne vient pas d'une norme, mais d'une étude de treuil (O. Djaïd, 1981) : il est à confirmer chez le fabricant. (#ref(<butee>);)
- La pression est uniforme sur la longueur portante de la clavette. (#ref(<clavette>);)
- Ce calcul ne couvre pas : éclatement du moyeu ; fatigue de l'arbre à la rainure. (#ref(<clavette>);)
- Ce calcul ne couvre pas : usure de contact ; éclatement du moyeu ; torsion de l'arbre à fond de cannelure. (#ref(<cannelures>);)
- Les goupilles sont ajustées sans jeu : leur flexion est négligée. (#ref(<poulie>);, #ref(<couronne>);)
- Ce calcul ne couvre pas : flexion et fatigue de la goupille. (#ref(<poulie>);, #ref(<couronne>);)

= Objet et données <objet-et-donnees>

Cette note dimensionne un treuil de chantier qui lève 2 500 daN à 20 m/min, en service lourd. Le moteur entraîne, par un accouplement élastique et un réducteur, un embrayage conique ; celui-ci mène un pignon, solidaire de la poulie d'un frein à bande, qui engrène avec la couronne du tambour. La charge descend au frein, moteur débrayé.

Le calcul va du câble (#ref(<cable-et-tambour>);) au moteur (#ref(<motorisation>);), redescend la transmission (#ref(<embrayage-frein-et-engrenage>);) et finit par les axes et les assemblages. Il reprend les données et les méthodes d'une étude d'O. Djaïd (École nationale polytechnique d'Alger, 1981) ; le #ref(<cotes-corrigees>); dit en quoi il s'en écarte.

#donnees(
  ([Charge, crochet compris], [$Q$], [2 500 daN]),
  ([Vitesse de levage sur la première couche], [$V$], [20 m/min]),
  ([Longueur utile de câble], [$L$], [220 m]),
  ([Vitesse de descente], [$V_"d"$], [1 km/h]),
  ([Temps d'accrochage], [$t_"a"$], [1 min]),
  ([Durée de vie des roulements], [$L_"h"$], [3 200 h]),
  ([Facteur de charge des roulements], [$f_"r"$], [1,21]),
  ([Limite d'endurance de l'acier des dentures], [$σ_"D"$], [650 MPa]),
  ([Coefficient de sécurité des pièces en acier], [$s$], [1,5]),
  ([Rendement d'une paire de paliers], [$η_"p"$], [0,98]),
  ([Rendement des engrenages du réducteur], [$η_"r"$], [0,94]),
  ([Rendement de l'engrenage nu], [$η_"e"$], [0,95]),
  ([Coefficient de frottement des garnitures], [$f$], [0,4]),
  ([Pression admissible sur les garnitures], [$p_"g"$], [0,6 MPa]),
  ([Pression admissible dans un assemblage fixe], [$p_"f"$], [130 MPa]),
  ([Pression admissible dans un assemblage qui coulisse], [$p_"c"$], [20 MPa]),
)

#hypothese[La charge pend à un seul brin. Le poids du câble déroulé et les à-coups sont couverts par les coefficients de sécurité.]

#hypothese[Le bâti, son ancrage, les soudures et la fatigue des axes sortent du cadre de cette note.]

= Câble et tambour <cable-et-tambour>

== Câble <cable>

#donnees(
  ([Traction la plus forte dans le câble], [$S$], [$Q = "2 500 daN"$]),
  ([Coefficient de sécurité], [$Z_"p"$], [6]),
  ([Usage du câble], [], [mobile #defaut]),
  ([Diamètre du câble], [$d$], [14,7 mm]),
  ([Charge de rupture minimale], [$F_"r"$], [15 500 daN]),
  ([Classe de résistance des fils], [$R_"r"$], [1 770 MPa #defaut]),
  ([Poids par mètre], [$w$], [0,79 daN/m]),
  ([Longueur du câble], [$L$], [220 m]),
)

#source[Câble en acier : charge de rupture rapportée à la plus forte traction]

#etape[Charge de rupture nécessaire][
  $ F_"req" = Z_"p" dot S = 6 × "2 500 daN" = resultat("150 kN") $
]

#verification(true, [Résistance du câble], [96,8 %])[
  $ F_"r" ≥ F_"req"" soit ""15 500 daN" ≥ "15 000 daN" $
] <cable-resistance-du-cable>

#etape[Poids du câble][
  $ P = w dot L = "0,79 daN/m" × "220 m" = resultat("1 738 N") $
]

#hypothese[Ce calcul ne couvre pas : fatigue par enroulements, usure et attaches.]

== Tambour <tambour>

#donnees(
  ([Câble], [], [câble]),
  ([Diamètre du câble], [$d$], [$d_"câble" = "14,7 mm"$]),
  ([Traction du câble], [$S$], [$S_"câble" = "2 500 daN"$]),
  ([Nombre de brins enroulés côte à côte], [$n_"t"$], [1 #defaut]),
  ([Surface d'enroulement], [], [lisse #defaut]),
  ([Diamètre du tambour, sous le câble], [$D$], [330 mm]),
  ([Rapport d'enroulement minimal], [$H_"1"$], [22,4]),
  ([Majoration pour le parcours et le type du câble], [$H_"2"$], [1 #defaut]),
  ([Longueur utile de câble, par brin], [$L_"c"$], [$L = "220 m"$]),
  ([Nombre de couches], [$z$], [4]),
  ([Nombre de spires par couche], [$n$], [46]),
  ([Spires qui restent sur le tambour], [$n_"0"$], [2 #defaut]),
  ([Garde des flasques, en diamètres de câble], [$k_"f"$], [3 #defaut]),
  ([Diamètre des flasques], [$D_"f"$], [536 mm]),
)

#source[Tambour de treuil : diamètre d'enroulement, capacité en couches superposées et garde des flasques]

#etape[Diamètre minimal][
  $ D_"min" = H_"1" dot H_"2" dot d = "22,4" × 1 × "14,7 mm" = resultat("329,3 mm") $
]

#verification(true, [Diamètre du tambour], [99,8 %])[
  $ D ≥ D_"min"" soit ""330 mm" ≥ "329,3 mm" $
] <tambour-diametre-du-tambour>

#etape[Pas d'enroulement, à spires jointives][
  $ p = d = resultat("14,7 mm") $
]

#etape[Diamètre d'enroulement de la première couche][
  $ D_"1" = D + d = "330 mm" + "14,7 mm" = resultat("344,7 mm") $
]

#hypothese[Chaque couche de câble repose sur le sommet de la précédente, sans s'y loger ni s'écraser.]

#etape[Diamètre d'enroulement de la dernière couche][
  $ D_"z" = D + (2 dot z - 1) dot d = "330 mm" + (2 × 4 - 1) × "14,7 mm" = resultat("432,9 mm") $
]

#etape[Spires nécessaires par couche][
  $ n_"min" = frac(L_"c" + n_"0" dot π dot D_"1", π dot z dot (D + z dot d)) = frac("220 m" + 2 × π × "344,7 mm", π × 4 × ("330 mm" + 4 × "14,7 mm")) = resultat("45,47") $
]

#verification(true, [Capacité du tambour], [98,9 %])[
  $ n ≥ n_"min"" soit "46 ≥ "45,47" $
] <tambour-capacite-du-tambour>

#etape[Longueur d'enroulement][
  $ L = n dot p = 46 × "14,7 mm" = resultat("676,2 mm") $
]

#etape[Diamètre minimal des flasques][
  $ D_"f,min" = D + 2 dot d dot (z + k_"f") = "330 mm" + 2 × "14,7 mm" × (4 + 3) = resultat("535,8 mm") $
]

#verification(true, [Garde des flasques], [100,0 %])[
  $ D_"f" ≥ D_"f,min"" soit ""536 mm" ≥ "535,8 mm" $
] <tambour-garde-des-flasques>

#etape[Couple sur la dernière couche][
  $ C_"max" = frac(S dot D_"z", 2) = frac("2 500 daN" × "432,9 mm", 2) = resultat("5 411 N·m") $
]

#illustration([Demi-coupe du tambour garni, à l'échelle ; les cotes de droite sont des diamètres], <tambour-croquis>, image("treuil.figures/tambour-croquis.svg"))

#hypothese[Ce calcul ne couvre pas : résistance des flasques et de l'attache du câble.]

== Virole <virole>

#donnees(
  ([Tambour], [], [tambour]),
  ([Traction du câble], [$S$], [$S_"tambour" = "2 500 daN"$]),
  ([Diamètre extérieur de la virole], [$D$], [$D_"tambour" = "330 mm"$]),
  ([Diamètre du câble], [$d$], [$d_"tambour" = "14,7 mm"$]),
  ([Nombre de couches], [$z$], [$z_"tambour" = 4$]),
  ([Épaisseur de la virole, sous le câble], [$e$], [22 mm]),
  ([Contrainte admissible en compression], [$σ_"adm"$], [250 MPa]),
)

#source[Virole de tambour : cylindre épais de Lamé sous le serrage des spires, corrigé pour 2 à 4 couches]

#etape[Pas d'enroulement][
  $ p = p_"tambour" = resultat("14,7 mm") $
]

#source[O. Djaïd, étude d'un treuil de chantier, École nationale polytechnique d'Alger, 1981 : coefficients de couches]

#etape[Coefficient de couches][
  $ ζ = ζ_"couches" (z) = resultat("0,35") $
]

#etape[Diamètre intérieur maximal][
  $ D_"i" & = D dot sqrt(1 - frac(4 dot S, σ_"adm" dot D dot p dot ζ)) = "330 mm" × sqrt(1 - frac(4 × "2 500 daN", "250 MPa" × "330 mm" × "14,7 mm" × "0,35")) \
    & = resultat("288,5 mm") $
]

#etape[Épaisseur nécessaire][
  $ e_"min" = frac(D - D_"i", 2) = frac("330 mm" - "288,52 mm", 2) = resultat("20,74 mm") $
]

#verification(true, [Épaisseur de la virole], [94,3 %])[
  $ e ≥ e_"min"" soit ""22 mm" ≥ "20,74 mm" $
] <virole-epaisseur-de-la-virole>

#hypothese[Chaque couche partage son serrage entre la virole et les couches de dessous, le câble étant compté comme une barre pleine du même métal.]

#etape[Raideur d'une couche, rapportée à celle de la virole][
  $ λ = frac(π dot d^"2", 4 dot p dot e) = frac(π × ("14,7 mm")^"2", 4 × "14,7 mm" × "22 mm") = resultat("0,5248") $
]

#etape[Facteur de serrage de quatre couches][
  $ φ & = 1 + frac(1, 1 + λ) + frac(1, 1 + 2 dot λ) + frac(1, 1 + 3 dot λ) = 1 + frac(1, 1 + "0,5248") + frac(1, 1 + 2 × "0,5248") + frac(1, 1 + 3 × "0,5248") \
    & = resultat("2,532") $
]

#etape[Contrainte de compression][
  $ σ = frac(S dot φ, p dot e) = frac("2 500 daN" × "2,532", "14,7 mm" × "22 mm") = resultat("195,7 MPa") $
]

#verification(true, [Compression de la virole], [78,3 %])[
  $ σ ≤ σ_"adm"" soit ""195,7 MPa" ≤ "250 MPa" $
] <virole-compression-de-la-virole>

#hypothese[Ce calcul ne couvre pas : flexion et torsion de la virole ; voilement.]

== Poulie de renvoi <renvoi>

#donnees(
  ([Câble], [], [câble]),
  ([Diamètre du câble], [$d$], [$d_"câble" = "14,7 mm"$]),
  ([Traction du câble], [$S$], [$S_"câble" = "2 500 daN"$]),
  ([Diamètre d'enroulement, à l'axe du câble], [$D$], [400 mm]),
  ([Rôle de la poulie], [], [renvoi #defaut]),
  ([Rapport d'enroulement minimal], [$H_"1"$], [25]),
  ([Majoration pour le parcours et le type du câble], [$H_"2"$], [1 #defaut]),
  ([Angle d'enroulement], [$θ$], [180° #defaut]),
)

#source[ISO 4308\-1 et FEM 1.001, coefficients de choix des câbles et des diamètres d'enroulement]

#etape[Diamètre d'enroulement minimal][
  $ D_"min" = H_"1" dot H_"2" dot d = 25 × 1 × "14,7 mm" = resultat("367,5 mm") $
]

#verification(true, [Diamètre de la poulie], [91,9 %])[
  $ D ≥ D_"min"" soit ""400 mm" ≥ "367,5 mm" $
] <renvoi-diametre-de-la-poulie>

#etape[Rayon de la gorge][
  $ r = "0,53" dot d = "0,53" × "14,7 mm" = resultat("7,791 mm") $
]

#etape[Effort sur l'axe][
  $ F = 2 dot S dot op("sin")(frac(θ, 2)) = 2 × "2 500 daN" × op("sin")(frac("180°", 2)) = resultat("50 000 N") $
]

#hypothese[Ce calcul ne couvre pas : résistance de la poulie et de son axe.]

== Guide-câble <guide>

#donnees(
  ([Tambour], [], [tambour]),
  ([Traction du câble], [$S$], [$S_"tambour" = "2 500 daN"$]),
  ([Pas d'enroulement], [$p$], [$p_"tambour" = "14,7 mm"$]),
  ([Nombre de spires par couche], [$n$], [$n_"tambour" = 46$]),
  ([Pas hélicoïdal de la vis], [$p_"h"$], [40 mm]),
  ([Rendement de la vis], [$η$], [0,4]),
  ([Angle de déflexion du câble, de chaque côté], [$γ$], [10°]),
  ([Distance du câble à la barre de guidage], [$a$], [80 mm]),
)

#source[Guide-câble à vis à filets croisés : le chariot avance d'un pas de câble par tour de tambour]

#hypothese[Le guide-câble reprend toute la poussée latérale ; le frottement du chariot sur sa barre est négligé.]

#etape[Course du chariot][
  $ c = (n - 1) dot p = (46 - 1) × "14,7 mm" = resultat("661,5 mm") $
]

#etape[Tours de vis par tour de tambour][
  $ r = frac(p, p_"h") = frac("14,7 mm", "40 mm") = resultat("0,3675") $
]

#etape[Poussée latérale][
  $ F = S dot op("tan")(γ) = "2 500 daN" × op("tan")("10°") = resultat("4 408 N") $
]

#etape[Couple sur la vis][
  $ C = frac(F dot p_"h", 2 dot π dot η) = frac("4 408 N" × "40 mm", 2 × π × "0,4") = resultat("70,16 N·m") $
]

#etape[Couple de basculement sur la barre][
  $ M = F dot a = "4 408 N" × "80 mm" = resultat("352,7 N·m") $
]

#hypothese[Ce calcul ne couvre pas : résistance de la vis et de la barre.]

= Motorisation <motorisation>

#etape[Rendement global, avec trois paires de paliers][
  $ η = η_"p"^"3" dot η_"r" dot η_"e" = "0,98"^"3" × "0,94" × "0,95" = resultat("0,8405") $
]

== Vitesse et puissance par couche <levage>

#donnees(
  ([Tambour], [], [tambour]),
  ([Traction du câble], [$S$], [$S_"tambour" = "2 500 daN"$]),
  ([Nombre de brins enroulés côte à côte], [$n_"t"$], [$n_"t,tambour" = 1$]),
  ([Diamètre du tambour, sous le câble], [$D$], [$D_"tambour" = "330 mm"$]),
  ([Diamètre du câble], [$d$], [$d_"tambour" = "14,7 mm"$]),
  ([Nombre de couches], [$z$], [$z_"tambour" = 4$]),
  ([Longueur utile de câble], [$L_"c"$], [$L_"c,tambour" = "220 m"$]),
  ([Vitesse du câble sur la première couche], [$V_"1"$], [$V = "20 m/min"$]),
  ([Rendement, du moteur au câble], [$η$], [0,8405]),
)

#source[Cinématique d'un tambour à plusieurs couches, à fréquence de rotation constante]

#etape[Fréquence de rotation du tambour][
  $ N = frac(V_"1", π dot (D + d)) = frac("20 m/min", π × ("330 mm" + "14,7 mm")) = resultat("18,47 tr/min") $
]

Détail du calcul pour $i = 1$ ; le tableau donne toutes les lignes.

#etape[Diamètre d'enroulement][
  $ D_"c" = D + (2 dot i - 1) dot d = "330 mm" + (2 × 1 - 1) × "14,7 mm" = resultat("344,7 mm") $
]

#etape[Vitesse du câble][
  $ V = π dot D_"c" dot N = π × "344,7 mm" × "18,47 tr/min" = resultat("20 m/min") $
]

#etape[Couple au tambour][
  $ C = frac(n_"t" dot S dot D_"c", 2) = frac(1 × "2 500 daN" × "344,7 mm", 2) = resultat("4 309 N·m") $
]

#etape[Puissance demandée au moteur][
  $ P = frac(n_"t" dot S dot V, η) = frac(1 × "2 500 daN" × "20 m/min", "0,8405") = resultat("9,915 kW") $
]

#tableau([Vitesse, couple et puissance par couche], <levage-couche>, partie(
  (auto, auto, auto, auto, auto, ),
  (right, right, right, right, right, ),
  (colonne[$i$][], colonne[$D_"c"$][mm], colonne[$V$][m/min], colonne[$C$][N·m], colonne[$P$][kW], ),
  ([1], [344,7], [20], [4 309], [9,915]),
  ([2], [374,1], [21,71], [4 676], [10,76]),
  ([3], [403,5], [23,41], [5 044], [11,61]),
  ([4], [432,9], [25,12], [5 411], [12,45]),
))

#etape[Vitesse la plus grande][
  $ V_"max" & = op("max")(V_"couche") = op("max")(["20 m/min" thin \; "21,71 m/min" thin \; "23,41 m/min" thin \; "25,12 m/min"]) \
    & = resultat("25,12 m/min") $
]

#etape[Puissance la plus grande][
  $ P_"max" = op("max")(P_"couche") = op("max")(["9,915 kW" thin \; "10,76 kW" thin \; "11,61 kW" thin \; "12,45 kW"]) = resultat("12,45 kW") $
]

#etape[Durée d'enroulement, au diamètre moyen des couches][
  $ t = frac(L_"c", π dot (D + z dot d) dot N) = frac("220 m", π × ("330 mm" + 4 × "14,7 mm") × "18,47 tr/min") = resultat("9,752 min") $
]

#hypothese[Ce calcul ne couvre pas : efforts de démarrage et de freinage.]

== Moteur <moteur>

#donnees(
  ([Puissance demandée au moteur], [$P$], [$P_"max,levage" = "12,45 kW"$]),
  ([Fréquence de rotation], [$N$], [710 tr/min]),
  ([Temps de marche par cycle], [$t_"m"$], [$t_"levage" = "9,752 min"$]),
  ([Temps de repos par cycle], [$t_"r"$], [$display(frac(L, V_"d")) + t_"a" = display(frac("220 m", "1 km/h")) + "1 min" = "14,2 min"$]),
  ([Majoration de la puissance S1 en service intermittent], [], [non #defaut]),
  ([Puissance nominale du moteur adopté], [$P_"n"$], [15 kW]),
)

#source[CEI 60034\-1, services S1 et S3 ; CEI 60072\-1, puissances normalisées]

#etape[Facteur de marche][
  $ nom("FM") = frac(t_"m", t_"m" + t_"r") = frac("9,752 min", "9,752 min" + "14,2 min") = resultat("40,72 %") $
]

#etape[Classe de service, la première qui couvre ce facteur][
  $ nom("FM")_"n" & = op("normaliser")(nom("FM") thin \; ["15 %" thin \; "25 %" thin \; "40 %" thin \; "60 %" thin \; "100 %"]) \
    & = op("normaliser")("40,72 %" thin \; ["15 %" thin \; "25 %" thin \; "40 %" thin \; "60 %" thin \; "100 %"]) = resultat("60 %") $
]

#etape[Puissance nominale nécessaire, dans cette classe][
  $ P_"req" = P = resultat("12,45 kW") $
]

#verification(true, [Puissance du moteur], [83,0 %])[
  $ P_"n" ≥ P_"req"" soit ""15 kW" ≥ "12,45 kW" $
] <moteur-puissance-du-moteur>

#etape[Vitesse angulaire][
  $ ω = 2 dot π dot N = 2 × π × "710 tr/min" = resultat("74,35 rad/s") $
]

#etape[Couple demandé][
  $ C = frac(P, ω) = frac("12,45 kW", "74,35 rad/s") = resultat("167,5 N·m") $
]

#etape[Couple nominal][
  $ C_"n" = frac(P_"n", ω) = frac("15 kW", "74,35 rad/s") = resultat("201,7 N·m") $
]

#hypothese[Ce calcul ne couvre pas : couple et échauffement au démarrage.]

Le moteur se commande pour 15 kW à 710 tr/min, avec un facteur de marche d'au moins 60 %.

== Accouplement <accouplement>

#donnees(
  ([Couple transmis], [$C$], [$C_"moteur" = "167,5 N·m"$]),
  ([Facteur de service], [$K$], [1,5]),
  ([Couples nominaux des tailles proposées], [], [$ajuster(#14em, display(["15 m·kgf" thin \; "30 m·kgf" thin \; "60 m·kgf"]))$]),
)

#source[Accouplement élastique : couple nominal du fabricant, comparé au couple multiplié par le facteur de service]

#etape[Couple corrigé][
  $ C_"c" = K dot C = "1,5" × "167,5 N·m" = resultat("251,2 N·m") $
]

#annonce[Couple de l'accouplement, en minimisant $C_"n"$ : on retient 30 m·kgf.]

#tableau([Couple de l'accouplement], <accouplement-c-n>, partie(
  (auto, auto, ),
  (right, left, ),
  (colonne[$C_"n"$][m·kgf], colonne[Verdict][], ),
  rejetee([15], [Rejetée : $C_"n" < C_"c"$]),
  retenue([30], [Retenue]),
))

#verification(true, [Couple de l'accouplement], [85,4 %])[
  $ "30 m·kgf" $
  $ C_"n" ≥ C_"c" $
  $ "30 m·kgf" ≥ "25,62 m·kgf" $
] <accouplement-couple-de-l-accouplement>

#hypothese[Ce calcul ne couvre pas : défaut d'alignement ; résonance de torsion.]

== Entrée du réducteur <entree>

#donnees(
  ([Puissance], [$P$], [$P_"max,levage" = "12,45 kW"$]),
  ([Fréquence de rotation], [$N$], [$N_"moteur" = "710 tr/min"$]),
  ([Facteur de service], [$K_"s"$], [1,25]),
)

#etape[Vitesse angulaire][
  $ ω = 2 dot π dot N = 2 × π × "710 tr/min" = resultat("74,35 rad/s") $
]

#etape[Couple][
  $ C = frac(P, ω) = frac("12,45 kW", "74,35 rad/s") = resultat("167,5 N·m") $
]

#etape[Puissance corrigée][
  $ P_"c" = K_"s" dot P = "1,25" × "12,45 kW" = resultat("15,56 kW") $
]

#etape[Couple corrigé][
  $ C_"c" = K_"s" dot C = "1,25" × "167,5 N·m" = resultat("209,3 N·m") $
]

Les 710 tr/min du moteur doivent devenir 18,47 tr/min au tambour (#ref(<levage>);), soit un rapport de 38,44. L'engrenage nu en fournit 4,667, le réducteur le reste. Le couple nominal est celui à exiger du fournisseur.

== Réducteur <reducteur>

#donnees(
  ([Conditions de service à l'entrée], [], [entrée]),
  ([Rapport de réduction], [$i$], [$display(frac(64, 35)) dot display(frac(81, 18)) = "8,229"$]),
  ([Rendement], [$η$], [$η_"p"^"3" dot η_"r" = "0,98"^"3" × "0,94" = "0,8847"$]),
  ([Fréquence de rotation visée à la sortie], [$N_"v"$], [$N_"levage" dot i_"denture" = "18,47 tr/min" × "4,667" = "86,19 tr/min"$]),
  ([Écart admis sur la vitesse de sortie], [$δ_"adm"$], [5 % #defaut]),
  ([Couple nominal à la sortie], [$C_"n"$], [1 600 N·m]),
)

#source[Réducteur du commerce : capacités du fabricant, comparées aux efforts multipliés par le facteur de service]

#etape[Puissance à l'entrée][
  $ P_"1" = P_"entrée" = resultat("12,45 kW") $
]

#etape[Fréquence de rotation à l'entrée][
  $ N_"1" = N_"entrée" = resultat("710 tr/min") $
]

#etape[Facteur de service][
  $ K = K_"s,entrée" = resultat("1,25") $
]

#etape[Vitesse angulaire à l'entrée][
  $ ω_"1" = 2 dot π dot N_"1" = 2 × π × "710 tr/min" = resultat("74,35 rad/s") $
]

#etape[Couple à l'entrée][
  $ C_"1" = frac(P_"1", ω_"1") = frac("12,45 kW", "74,35 rad/s") = resultat("167,5 N·m") $
]

#etape[Rapport visé][
  $ i_"v" = frac(N_"1", N_"v") = frac("710 tr/min", "86,19 tr/min") = resultat("8,238") $
]

#etape[Fréquence de rotation à la sortie][
  $ N_"2" = frac(N_"1", i) = frac("710 tr/min", "8,229") = resultat("86,28 tr/min") $
]

#etape[Puissance à la sortie][
  $ P_"2" = η dot P_"1" = "0,8847" × "12,45 kW" = resultat("11,02 kW") $
]

#etape[Couple à la sortie][
  $ C_"2" = η dot i dot C_"1" = "0,8847" × "8,229" × "167,5 N·m" = resultat("1 219 N·m") $
]

#verification(true, [Couple du réducteur], [95,3 %])[
  $ K dot C_"2" ≤ C_"n" $
  $ K dot C_"2" = "1,25" × "1 219 N·m" = "1 524 N·m" $
  $ "1 524 N·m" ≤ "1 600 N·m" $
] <reducteur-couple-du-reducteur>

#etape[Écart sur la vitesse de sortie][
  $ δ = abs(frac(N_"2", N_"v") - 1) = abs(frac("86,285 tr/min", "86,188 tr/min") - 1) = resultat("0,1125 %") $
]

#verification(true, [Vitesse de sortie du réducteur], [2,2 %])[
  $ δ ≤ δ_"adm"" soit ""0,1125 %" ≤ "5 %" $
] <reducteur-vitesse-de-sortie-du-reducteur>

#hypothese[Ce calcul ne couvre pas : couple de démarrage.]

== Chaîne cinématique <chaine>

#donnees(
  ([Service du moteur], [], [entrée]),
  ([Sens de rotation du moteur], [], [directe #defaut]),
)

#source[Chaîne cinématique en régime établi : chaque étage divise la vitesse par son rapport et multiplie la puissance par son rendement]

#etape[Facteur de service][
  $ K_"s" = K_"s,entrée" = resultat("1,25") $
]

#illustration([Schéma cinématique], <chaine-schema>, image("treuil.figures/chaine-schema.svg"))

=== Accouplement <chaine-liaison>

#donnees(
  ([Organe qui donne le rapport], [], [accouplement]),
  ([Rapport], [$i$], [1]),
  ([Rendement, sans glissement], [$η$], [1]),
)

#etape[Fréquence de rotation à la sortie][
  $ N_"s" = frac(N_"chaîne.arbre0", i) = frac("710 tr/min", 1) = resultat("710 tr/min") $
]

#etape[Puissance à la sortie][
  $ P_"s" = η dot P_"chaîne.arbre0" = 1 × "12,45 kW" = resultat("12,45 kW") $
]

#etape[Couple à la sortie][
  $ C_"s" = frac(P_"s", ω_"chaîne.arbre1") = frac("12,45 kW", "74,35 rad/s") = resultat("167,5 N·m") $
]

=== Réducteur <chaine-reduction>

#donnees(
  ([Organe qui donne le rapport], [], [réducteur]),
)

#etape[Rapport][
  $ i = i_"réducteur" = resultat("8,229") $
]

#etape[Rendement][
  $ η = η_"réducteur" = resultat("0,8847") $
]

#etape[Fréquence de rotation à la sortie][
  $ N_"s" = frac(N_"chaîne.arbre1", i) = frac("710 tr/min", "8,229") = resultat("86,28 tr/min") $
]

#etape[Puissance à la sortie][
  $ P_"s" = η dot P_"chaîne.arbre1" = "0,8847" × "12,45 kW" = resultat("11,02 kW") $
]

#etape[Couple à la sortie][
  $ C_"s" = frac(P_"s", ω_"chaîne.arbre2") = frac("11,02 kW", "9,036 rad/s") = resultat("1 219 N·m") $
]

=== Embrayage <chaine-cone>

#donnees(
  ([Nature de l'étage], [], [embrayage]),
  ([Rapport], [$i$], [1]),
  ([Rendement, sans glissement], [$η$], [1]),
)

#etape[Fréquence de rotation à la sortie][
  $ N_"s" = frac(N_"chaîne.arbre2", i) = frac("86,28 tr/min", 1) = resultat("86,28 tr/min") $
]

#etape[Puissance à la sortie][
  $ P_"s" = η dot P_"chaîne.arbre2" = 1 × "11,02 kW" = resultat("11,02 kW") $
]

#etape[Couple à la sortie][
  $ C_"s" = frac(P_"s", ω_"chaîne.arbre3") = frac("11,02 kW", "9,036 rad/s") = resultat("1 219 N·m") $
]

=== Engrenage nu <chaine-nu>

#donnees(
  ([Organe qui donne le rapport], [], [denture]),
  ([Rendement], [$η$], [$η_"e" = "0,95"$]),
)

#etape[Rapport][
  $ i = i_"denture" = resultat("4,667") $
]

#etape[Fréquence de rotation à la sortie][
  $ N_"s" = frac(N_"chaîne.arbre3", i) = frac("86,28 tr/min", "4,667") = resultat("18,49 tr/min") $
]

#etape[Puissance à la sortie][
  $ P_"s" = η dot P_"chaîne.arbre3" = "0,95" × "11,02 kW" = resultat("10,47 kW") $
]

#etape[Couple à la sortie][
  $ C_"s" = frac(P_"s", ω_"chaîne.arbre4") = frac("10,466 kW", "1,9362 rad/s") = resultat("5 405 N·m") $
]

=== Bilan <chaine-bilan>

#etape[Rapport global][
  $ i = frac(N_"chaîne.arbre0", N_"chaîne.arbre4") = frac("710 tr/min", "18,49 tr/min") = resultat("38,4") $
]

#etape[Rendement global][
  $ η = frac(P_"chaîne.arbre4", P_"chaîne.arbre0") = frac("10,466 kW", "12,452 kW") = resultat("0,8405") $
]

#tableau([Vitesse, puissance et couple de chaque arbre], <chaine-arbres>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (left, left, right, right, right, right, right, right, right, left, ),
  (colonne[Arbre][], colonne[Mené par][], colonne[$i$][], colonne[$η$][], colonne[$N$][tr/min], colonne[$ω$][rad/s], colonne[$P$][kW], colonne[$C$][N·m], colonne[$C_"c"$][N·m], colonne[Rotation][], ),
  ([arbre0], [Moteur], [–], [–], [710], [74,35], [12,45], [167,5], [209,3], [directe]),
  ([arbre1], [Accouplement], [1], [1], [710], [74,35], [12,45], [167,5], [209,3], [directe]),
  ([arbre2], [Réducteur], [8,229], [0,8847], [86,28], [9,036], [11,02], [1 219], [1 524], [–]),
  ([arbre3], [Embrayage], [1], [1], [86,28], [9,036], [11,02], [1 219], [1 524], [–]),
  ([arbre4], [Engrenage nu], [4,667], [0,95], [18,49], [1,936], [10,47], [5 405], [6 756], [–]),
))

#hypothese[Ce calcul ne couvre pas : couples de démarrage et de freinage.]

= Embrayage, frein et engrenage <embrayage-frein-et-engrenage>

Ces organes et leurs assemblages sont calculés pour le couple de sortie du réducteur, majoré du facteur de service : 1 524 N·m à 86,28 tr/min (#ref(<chaine>);).

== Embrayage <embrayage>

#donnees(
  ([Conditions de service], [], [chaîne.arbre3]),
  ([Diamètre moyen du cône], [$D_"m"$], [400 mm]),
  ([Demi-angle au sommet], [$α$], [20°]),
  ([Coefficient de frottement], [$f$], [0,4]),
  ([Pression admissible], [$p_"adm"$], [$p_"g" = "0,6 MPa"$]),
  ([Largeur de la garniture, le long de la génératrice], [$b$], [30 mm]),
)

#source[Embrayage conique : frottement de Coulomb ramené au rayon moyen (usure uniforme)]

#etape[Couple corrigé par le facteur de service][
  $ C = C_"c,chaîne.arbre3" = resultat("1 524 N·m") $
]

#etape[Effort normal sur la garniture][
  $ F_"n" = frac(2 dot C, f dot D_"m") = frac(2 × "1 524 N·m", "0,4" × "400 mm") = resultat("19 050 N") $
]

#etape[Largeur nécessaire][
  $ b_"min" = frac(F_"n", π dot D_"m" dot p_"adm") = frac("19 050 N", π × "400 mm" × "0,6 MPa") = resultat("25,27 mm") $
]

#etape[Pression moyenne][
  $ p = frac(F_"n", π dot D_"m" dot b) = frac("19 050 N", π × "400 mm" × "30 mm") = resultat("0,5053 MPa") $
]

#verification(true, [Largeur de la garniture], [84,2 %])[
  $ b ≥ b_"min"" soit ""30 mm" ≥ "25,27 mm" $
] <embrayage-largeur-de-la-garniture>

#etape[Effort axial pour maintenir l'embrayage][
  $ F_"a" = F_"n" dot op("sin")(α) = "19 050 N" × op("sin")("20°") = resultat("6 516 N") $
]

#etape[Effort axial pour embrayer à l'arrêt][
  $ F_"a,e" = F_"n" dot (op("sin")(α) + f dot op("cos")(α)) = "19 050 N" × (op("sin")("20°") + "0,4" × op("cos")("20°")) = resultat("13 680 N") $
]

#etape[Effort pour débrayer : à cet angle, le cône reste coincé][
  $ F_"a,d" = F_"n" dot (f dot op("cos")(α) - op("sin")(α)) = "19 050 N" × ("0,4" × op("cos")("20°") - op("sin")("20°")) = resultat("645,0 N") $
]

#hypothese[Ce calcul ne couvre pas : échauffement et usure de la garniture.]

== Frein <frein>

#donnees(
  ([Conditions de service], [], [chaîne.arbre3]),
  ([Diamètre de la poulie], [$D$], [450 mm]),
  ([Coefficient de frottement], [$f$], [0,4]),
  ([Angle d'enroulement], [$θ$], [270°]),
  ([Largeur de la bande], [$b$], [60 mm]),
  ([Pression admissible], [$p_"adm"$], [$p_"g" = "0,6 MPa"$]),
  ([Puissance admissible par unité de surface], [$q_"adm"$], [600 kW/m²]),
)

#source[Frein à bande : formule d'Euler et Eytelwein pour un lien souple sur un tambour]

#hypothese[La bande du frein est parfaitement souple, et glisse sur tout l'arc avec un frottement constant.]

#etape[Fréquence de rotation au freinage][
  $ N = N_"chaîne.arbre3" = resultat("86,28 tr/min") $
]

#etape[Rapport des tensions][
  $ k = op("exp")(f dot θ["rad"]) = op("exp")("0,4" × "4,712") = resultat("6,586") $
]

#etape[Couple corrigé par le facteur de service][
  $ C = C_"c,chaîne.arbre3" = resultat("1 524 N·m") $
]

#etape[Tension du brin mou][
  $ t = frac(2 dot C, D dot (k - 1)) = frac(2 × "1 524 N·m", "450 mm" × ("6,586" - 1)) = resultat("1 213 N") $
]

#etape[Tension du brin tendu][
  $ T = k dot t = "6,5861" × "1 212,6 N" = resultat("7 986 N") $
]

#etape[Résultante sur l'arbre][
  $ F & = sqrt(T^"2" + t^"2" - 2 dot T dot t dot op("cos")(θ)) \
    & = sqrt(("7 986 N")^"2" + ("1 213 N")^"2" - 2 × "7 986 N" × "1 213 N" × op("cos")("270°")) = resultat("8 077 N") $
]

#etape[Largeur nécessaire][
  $ b_"min" = frac(2 dot T, p_"adm" dot D) = frac(2 × "7 986 N", "0,6 MPa" × "450 mm") = resultat("59,16 mm") $
]

#etape[Pression la plus forte, du côté du brin tendu][
  $ p_"max" = frac(2 dot T, b dot D) = frac(2 × "7 986 N", "60 mm" × "450 mm") = resultat("0,5916 MPa") $
]

#verification(true, [Pression de la bande], [98,6 %])[
  $ p_"max" ≤ p_"adm"" soit ""0,5916 MPa" ≤ "0,6 MPa" $
] <frein-pression-de-la-bande>

#etape[Vitesse angulaire][
  $ ω = 2 dot π dot N = 2 × π × "86,28 tr/min" = resultat("9,036 rad/s") $
]

#etape[Surface de frottement][
  $ S = frac(θ["rad"] dot b dot D, 2) = frac("4,712" × "60 mm" × "450 mm", 2) = resultat("63 620 mm"^"2") $
]

#etape[Puissance dissipée par unité de surface][
  $ q = frac(C dot ω, S) = frac("1 524 N·m" × "9,036 rad/s", "63 620 mm"^"2") = resultat("216,5 kW/m"^"2") $
]

#verification(true, [Échauffement du frein], [36,1 %])[
  $ q ≤ q_"adm"" soit ""216,5 kW/m"^"2" ≤ "600 kW/m"^"2" $
] <frein-echauffement-du-frein>

#hypothese[Ce calcul ne couvre pas : résistance de la bande et de ses attaches ; usure et perte de frottement à chaud.]

#etape[Couple de la charge au frein, sur la dernière couche et sans pertes][
  $ C_"Q" = frac(C_"max,tambour", i_"denture") = frac("5 411 N·m", "4,667") = resultat("1 160 N·m") $
]

#verification(true, [Tenue de la charge], [76,1 %])[
  $ C_"Q" ≤ C_"frein"" soit ""1 160 N·m" ≤ "1 524 N·m" $
] <tenue-de-la-charge>

== Engrenage nu <denture>

#donnees(
  ([Service, à la roue 1], [], [chaîne.arbre3]),
  ([Denture de la roue 2], [], [extérieure #defaut]),
  ([Module normal], [$m_"n"$], [6 mm]),
  ([Nombre de dents de la roue 1], [$z_"1"$], [18]),
  ([Nombre de dents de la roue 2], [$z_"2"$], [84]),
  ([Angle d'hélice], [$β$], [0° #defaut]),
  ([Angle de pression normal], [$α_"n"$], [20° #defaut]),
  ([Coefficient de déport de la roue 1], [$x_"1"$], [0 #defaut]),
  ([Coefficient de déport de la roue 2], [$x_"2"$], [0 #defaut]),
  ([Largeur de denture], [$b$], [60 mm]),
  ([Crémaillère de référence], [], [A #defaut]),
  ([Contrainte admissible au pied, pour le calcul au couple], [$σ_"0,adm"$], [$display(frac(σ_"D", s)) = display(frac("650 MPa", "1,5")) = "433,3 MPa"$]),
  ([Rapport de conduite minimal], [$ε_"min"$], [1,1 #defaut]),
  ([Épaisseur minimale en tête], [$s_"min"$], [$"0,2" dot m_"n" = "0,2" × "6 mm" = "1,2 mm"$]),
  ([Vide minimal à fond de dent], [$c_"min"$], [$"0,1" dot m_"n" = "0,1" × "6 mm" = "0,6 mm"$]),
)

#source[Engrenages cylindriques à développante : géométrie selon ISO 21771, crémaillère de référence selon ISO 53]

=== Géométrie <denture-geometrie>

#etape[Rapport de transmission][
  $ i = frac(z_"2", z_"1") = frac(84, 18) = resultat("4,667") $
]

#etape[Somme des nombres de dents][
  $ z_"Σ" = z_"1" + z_"2" = 18 + 84 = resultat(102) $
]

#etape[Module apparent, la denture étant droite][
  $ m_"t" = m_"n" = resultat("6 mm") $
]

#etape[Angle de pression apparent][
  $ α_"t" = α_"n" = resultat("20°") $
]

#etape[Angle d'hélice de base][
  $ β_"b" = β = resultat("0°") $
]

#etape[Diamètre primitif de la roue 1][
  $ d_"1" = m_"t" dot z_"1" = "6 mm" × 18 = resultat("108 mm") $
]

#etape[Diamètre primitif de la roue 2][
  $ d_"2" = m_"t" dot z_"2" = "6 mm" × 84 = resultat("504 mm") $
]

#etape[Diamètre de base de la roue 1][
  $ d_"b1" = d_"1" dot op("cos")(α_"t") = "108 mm" × op("cos")("20°") = resultat("101,5 mm") $
]

#etape[Diamètre de base de la roue 2][
  $ d_"b2" = d_"2" dot op("cos")(α_"t") = "504 mm" × op("cos")("20°") = resultat("473,6 mm") $
]

#etape[Entraxe][
  $ a = frac(m_"t" dot z_"Σ", 2) = frac("6 mm" × 102, 2) = resultat("306 mm") $
]

#etape[Angle de pression de fonctionnement][
  $ α_"w" = α_"t" = resultat("20°") $
]

#etape[Saillie, hors déport][
  $ h_"aP" = m_"n" = resultat("6 mm") $
]

#etape[Creux de la crémaillère][
  $ h_"fP" = "1,25" dot m_"n" = "1,25" × "6 mm" = resultat("7,5 mm") $
]

#etape[Rayon de pied de la crémaillère][
  $ ρ_"fP" = "0,38" dot m_"n" = "0,38" × "6 mm" = resultat("2,28 mm") $
]

#etape[Diamètre de tête de la roue 1][
  $ d_"a1" = d_"1" + 2 dot (h_"aP" + x_"1" dot m_"n") = "108 mm" + 2 × ("6 mm" + 0 × "6 mm") = resultat("120 mm") $
]

#etape[Diamètre de pied de la roue 1][
  $ d_"f1" = d_"1" - 2 dot (h_"fP" - x_"1" dot m_"n") = "108 mm" - 2 × ("7,5 mm" - 0 × "6 mm") = resultat("93 mm") $
]

#etape[Diamètre de tête de la roue 2][
  $ d_"a2" = d_"2" + 2 dot (h_"aP" + x_"2" dot m_"n") = "504 mm" + 2 × ("6 mm" + 0 × "6 mm") = resultat("516 mm") $
]

#etape[Diamètre de pied de la roue 2][
  $ d_"f2" = d_"2" - 2 dot (h_"fP" - x_"2" dot m_"n") = "504 mm" - 2 × ("7,5 mm" - 0 × "6 mm") = resultat("489 mm") $
]

#etape[Épaisseur normale au primitif de la roue 1][
  $ s_"1" = m_"n" dot (frac(π, 2) + 2 dot x_"1" dot op("tan")(α_"n")) = "6 mm" × (frac(π, 2) + 2 × 0 × op("tan")("20°")) = resultat("9,425 mm") $
]

#etape[Épaisseur normale au primitif de la roue 2][
  $ s_"2" = m_"n" dot (frac(π, 2) + 2 dot x_"2" dot op("tan")(α_"n")) = "6 mm" × (frac(π, 2) + 2 × 0 × op("tan")("20°")) = resultat("9,425 mm") $
]

=== Engrènement <denture-engrenement>

#etape[Angle d'incidence en tête de la roue 1][
  $ α_"a1" = op("arccos")(frac(d_"b1", d_"a1")) = op("arccos")(frac("101,49 mm", "120 mm")) = resultat("32,25°") $
]

#etape[Angle d'incidence en tête de la roue 2][
  $ α_"a2" = op("arccos")(frac(d_"b2", d_"a2")) = op("arccos")(frac("473,6 mm", "516 mm")) = resultat("23,39°") $
]

#etape[Longueur de conduite, du point primitif à la tête de la roue 1][
  $ g_"1" = frac(d_"b1", 2) dot (op("tan")(α_"a1") - op("tan")(α_"w")) = frac("101,5 mm", 2) × (op("tan")("32,25°") - op("tan")("20°")) = resultat("13,55 mm") $
]

#etape[Longueur de conduite, du point primitif à la tête de la roue 2][
  $ g_"2" = frac(d_"b2", 2) dot (op("tan")(α_"a2") - op("tan")(α_"w")) = frac("473,61 mm", 2) × (op("tan")("23,388°") - op("tan")("20°")) = resultat("16,22 mm") $
]

#etape[Rapport de conduite apparent][
  $ ε_"α" = frac(g_"1" + g_"2", π dot m_"t" dot op("cos")(α_"t")) = frac("13,55 mm" + "16,22 mm", π × "6 mm" × op("cos")("20°")) = resultat("1,681") $
]

#etape[Rapport de recouvrement][
  $ ε_"β" = frac(b dot op("sin")(β), π dot m_"n") = frac("60 mm" × op("sin")("0°"), π × "6 mm") = resultat(0) $
]

#verification(true, [Rapport de conduite], [65,4 %])[
  $ ε_"α" ≥ ε_"min"" soit ""1,681" ≥ "1,1" $
] <denture-rapport-de-conduite>

#etape[Hauteur du flanc droit de l'outil, sous sa ligne de référence][
  $ h_"l" = h_"fP" - ρ_"fP" dot (1 - op("sin")(α_"n")) = "7,5 mm" - "2,28 mm" × (1 - op("sin")("20°")) = resultat("6,000 mm") $
]

#etape[Nombre de dents limite de la roue 1, au taillage par crémaillère][
  $ z_"min1" = op("arrondi")(frac(2 dot (h_"l" - x_"1" dot m_"n"), m_"t" dot (op("sin")(α_"t"))^"2")) = op("arrondi")(frac(2 × ("6,000 mm" - 0 × "6 mm"), "6 mm" × (op("sin")("20°"))^"2")) = resultat(17) $
]

#verification(true, [Interférence de taillage, roue 1], [94,4 %])[
  $ z_"1" ≥ z_"min1"" soit "18 ≥ 17 $
] <denture-interference-de-taillage-roue-1>

#etape[Épaisseur normale en tête de la roue 1][
  $ s_"a1" & = d_"a1" dot (frac(s_"1", m_"n" dot z_"1") + nom("inv")(α_"t") - nom("inv")(α_"a1")) dot op("cos")(op("arctan")(frac(d_"a1", d_"1") dot op("tan")(β))) \
    & = "120 mm" × (frac("9,425 mm", "6 mm" × 18) + "0,01490" - "0,06809") × op("cos")(op("arctan")(frac("120 mm", "108 mm") × op("tan")("0°"))) \
    & = resultat("4,090 mm") $
]

#etape[Nombre de dents limite de la roue 2][
  $ z_"min2" = op("arrondi")(frac(2 dot (h_"l" - x_"2" dot m_"n"), m_"t" dot (op("sin")(α_"t"))^"2")) = op("arrondi")(frac(2 × ("6,000 mm" - 0 × "6 mm"), "6 mm" × (op("sin")("20°"))^"2")) = resultat(17) $
]

#verification(true, [Interférence de taillage, roue 2], [20,2 %])[
  $ z_"2" ≥ z_"min2"" soit "84 ≥ 17 $
] <denture-interference-de-taillage-roue-2>

#etape[Épaisseur normale en tête de la roue 2][
  $ s_"a2" & = d_"a2" dot (frac(s_"2", m_"n" dot z_"2") + nom("inv")(α_"t") - nom("inv")(α_"a2")) dot op("cos")(op("arctan")(frac(d_"a2", d_"2") dot op("tan")(β))) \
    & = "516 mm" × (frac("9,425 mm", "6 mm" × 84) + "0,01490" - "0,02429") × op("cos")(op("arctan")(frac("516 mm", "504 mm") × op("tan")("0°"))) \
    & = resultat("4,805 mm") $
]

#verification(true, [Épaisseur en tête de dent], [29,3 %])[
  $ op("min")(s_"a1" thin \; s_"a2") ≥ s_"min" $
  $ op("min")(s_"a1" thin \; s_"a2") = op("min")("4,090 mm" thin \; "4,805 mm") = "4,090 mm" $
  $ "4,090 mm" ≥ "1,2 mm" $
] <denture-epaisseur-en-tete-de-dent>

#etape[Longueur disponible jusqu'au bas de la développante de la roue 1][
  $ g_"2max" & = frac(d_"b1", 2) dot op("tan")(α_"w") - op("max")(frac(d_"1", 2) dot op("sin")(α_"t") - frac(h_"l" - x_"1" dot m_"n", op("sin")(α_"t")) thin \; "0 mm") \
    & = frac("101,5 mm", 2) × op("tan")("20°") - op("max")(frac("108 mm", 2) × op("sin")("20°") - frac("6,000 mm" - 0 × "6 mm", op("sin")("20°")) thin \; "0 mm") \
    & = resultat("17,54 mm") $
]

#etape[Longueur disponible jusqu'au bas de la développante de la roue 2][
  $ g_"1max" & = frac(d_"b2", 2) dot op("tan")(α_"w") - op("max")(frac(d_"2", 2) dot op("sin")(α_"t") - frac(h_"l" - x_"2" dot m_"n", op("sin")(α_"t")) thin \; "0 mm") \
    & = frac("473,6 mm", 2) × op("tan")("20°") - op("max")(frac("504 mm", 2) × op("sin")("20°") - frac("6,000 mm" - 0 × "6 mm", op("sin")("20°")) thin \; "0 mm") \
    & = resultat("17,54 mm") $
]

#verification(true, [Interférence de fonctionnement], [92,5 %])[
  $ g_"1" ≤ g_"1max"" et "g_"2" ≤ g_"2max"" soit ""13,55 mm" ≤ "17,54 mm"" et ""16,22 mm" ≤ "17,54 mm" $
] <denture-interference-de-fonctionnement>

#etape[Vide à fond de dent][
  $ c & = a - frac(op("max")(d_"a1" + d_"f2" thin \; d_"a2" + d_"f1"), 2) = "306 mm" - frac(op("max")("120 mm" + "489 mm" thin \; "516 mm" + "93 mm"), 2) \
    & = resultat("1,5 mm") $
]

#verification(true, [Vide à fond de dent], [40,0 %])[
  $ c ≥ c_"min"" soit ""1,5 mm" ≥ "0,6 mm" $
] <denture-vide-a-fond-de-dent>

=== Efforts <denture-efforts>

#hypothese[Les efforts sont ceux du couple corrigé par le facteur de service, sans frottement.]

#etape[Vitesse au primitif][
  $ v = π dot d_"1" dot N_"chaîne.arbre3" = π × "108 mm" × "86,28 tr/min" = resultat("0,4879 m/s") $
]

#etape[Effort tangentiel, au primitif][
  $ F_"t" = frac(2 dot C_"c,chaîne.arbre3", d_"1") = frac(2 × "1 524 N·m", "108 mm") = resultat("28 220 N") $
]

#etape[Effort radial][
  $ F_"r" = F_"t" dot op("tan")(α_"t") = "28 220 N" × op("tan")("20°") = resultat("10 270 N") $
]

#etape[Effort axial][
  $ F_"a" = F_"t" dot op("tan")(β) = "28 220 N" × op("tan")("0°") = resultat("0 N") $
]

=== Résistance par les formules d'avant-projet <denture-resistance-par-les-formules-d-avant-projet>

#source[Formules d'avant-projet des cours de construction mécanique : dent assimilée à une poutre encastrée, facteur de pression]

#etape[Effort sur la dent, dans le plan normal][
  $ T = frac(F_"t", op("cos")(β)) = frac("28 220 N", op("cos")("0°")) = resultat("28 220 N") $
]

#etape[Coefficient de largeur][
  $ k = frac(b, m_"n") = frac("60 mm", "6 mm") = resultat(10) $
]

#etape[Contrainte au pied, calculée au couple][
  $ σ_"0" = frac(10 dot C_"c,chaîne.arbre3", k dot z_"1" dot m_"n"^"3") = frac(10 × "1 524 N·m", 10 × 18 × ("6 mm")^"3") = resultat("392,0 MPa") $
]

#verification(true, [Contrainte au pied, calculée au couple], [90,5 %])[
  $ σ_"0" ≤ σ_"0,adm"" soit ""392,0 MPa" ≤ "433,3 MPa" $
] <denture-contrainte-au-pied-calculee-au-couple>

#etape[Facteur de pression, le même pour les deux roues][
  $ K_"0" = frac(T dot (i + 1), b dot d_"1" dot i) = frac("28 220 N" × ("4,667" + 1), "60 mm" × "108 mm" × "4,667") = resultat("5,289 MPa") $
]

=== Données pour le dessin <denture-donnees-pour-le-dessin>

#etape[Nombre de dents virtuel de la roue 1][
  $ z_"n1" = frac(z_"1", (op("cos")(β_"b"))^"2" dot op("cos")(β)) = frac(18, (op("cos")("0°"))^"2" × op("cos")("0°")) = resultat(18) $
]

#etape[Nombre de dents virtuel de la roue 2][
  $ z_"n2" = frac(z_"2", (op("cos")(β_"b"))^"2" dot op("cos")(β)) = frac(84, (op("cos")("0°"))^"2" × op("cos")("0°")) = resultat(84) $
]

#etape[Nombre de dents à prendre pour mesurer la roue 1][
  $ k_"W1" & = op("arrondi")(frac(z_"n1", "180°") dot op("arccos")(frac(z_"n1" dot op("cos")(α_"n"), z_"n1" + 2 dot x_"1")) + "0,5") \
    & = op("arrondi")(frac(18, "180°") × op("arccos")(frac(18 × op("cos")("20°"), 18 + 2 × 0)) + "0,5") = resultat(3) $
]

#etape[Écartement sur ces dents, sans jeu][
  $ W_"1" & = m_"n" dot op("cos")(α_"n") dot (π dot (k_"W1" - "0,5") + z_"1" dot nom("inv")(α_"t") + 2 dot x_"1" dot op("tan")(α_"n")) \
    & = "6 mm" × op("cos")("20°") × (π × (3 - "0,5") + 18 × "0,01490" + 2 × 0 × op("tan")("20°")) = resultat("45,79 mm") $
]

#etape[Nombre de dents à prendre pour mesurer la roue 2][
  $ k_"W2" & = op("arrondi")(frac(z_"n2", "180°") dot op("arccos")(frac(z_"n2" dot op("cos")(α_"n"), z_"n2" + 2 dot x_"2")) + "0,5") \
    & = op("arrondi")(frac(84, "180°") × op("arccos")(frac(84 × op("cos")("20°"), 84 + 2 × 0)) + "0,5") = resultat(10) $
]

#etape[Écartement sur ces dents, sans jeu][
  $ W_"2" & = m_"n" dot op("cos")(α_"n") dot (π dot (k_"W2" - "0,5") + z_"2" dot nom("inv")(α_"t") + 2 dot x_"2" dot op("tan")(α_"n")) \
    & = "6 mm" × op("cos")("20°") × (π × (10 - "0,5") + 84 × "0,01490" + 2 × 0 × op("tan")("20°")) = resultat("175,3 mm") $
]

#tableau([Engrenage nu : caractéristiques de la denture], <denture-denture>, partie(
  (auto, auto, auto, auto, ),
  (left, left, right, right, ),
  (colonne[Caractéristique][], colonne[Symbole][], colonne[Roue 1][], colonne[Roue 2][], ),
  ([Nombre de dents], [$z$], [18], [84]),
  ([Module normal], [$m_"n"$], [6 mm], [6 mm]),
  ([Angle de pression normal], [$α_"n"$], [20°], [20°]),
  ([Crémaillère de référence ISO 53], [], [A], [A]),
  ([Angle d'hélice], [$β$], [0°], [0°]),
  ([Coefficient de déport], [$x$], [0], [0]),
  ([Diamètre primitif], [$d$], [108 mm], [504 mm]),
  ([Diamètre de tête], [$d_"a"$], [120 mm], [516 mm]),
  ([Diamètre de pied], [$d_"f"$], [93 mm], [489 mm]),
  ([Diamètre de base], [$d_"b"$], [101,487 mm], [473,605 mm]),
  ([Largeur], [$b$], [60 mm], [60 mm]),
  ([Épaisseur normale au primitif], [$s$], [9,42478 mm], [9,42478 mm]),
  ([Nombre de dents de la mesure], [$k_"W"$], [3], [10]),
  ([Écartement, sans jeu], [$W$], [45,7946 mm], [175,330 mm]),
  ([Entraxe], [$a$], [306 mm], [306 mm]),
))

#hypothese[Ce calcul ne couvre pas : grippage et échauffement.]

Le facteur de pression, 5,289 MPa pour le pignon comme pour la couronne, guide le choix de la dureté des flancs.

= Charges sur le tambour <charges-sur-le-tambour>

== Masse du tambour <masses>

#donnees(
  ([Masse volumique], [$ρ_"0"$], [7 810 kg/m³]),
  ([Accélération de la pesanteur], [$g$], [9,81 m/s² #defaut]),
)

#source[Volumes des solides élémentaires]

=== Virole <masses-corps>

#donnees(
  ([Diamètre extérieur], [$D$], [$D_"tambour" = "330 mm"$]),
  ([Épaisseur de la paroi], [$e$], [$e_"virole" = "22 mm"$]),
  ([Longueur], [$L$], [$op("plafond")(L_"tambour" thin \; "1 mm") = op("plafond")("676,2 mm" thin \; "1 mm") = "677 mm"$]),
  ([Nombre de pièces (négatif pour un évidement)], [$n$], [1 #defaut]),
  ([Masse volumique], [$ρ$], [$ρ_"0" = "7 810 kg/m"^"3"$]),
)

#etape[Masse][
  $ m & = n dot ρ dot π dot (D - e) dot e dot L = 1 × "7 810 kg/m"^"3" × π × ("330 mm" - "22 mm") × "22 mm" × "677 mm" \
    & = resultat("112,6 kg") $
]

=== Flasques <masses-flasques>

#donnees(
  ([Diamètre], [$D$], [$D_"f,tambour" = "536 mm"$]),
  ([Longueur ou épaisseur], [$L$], [$e_"f" = "20 mm"$]),
  ([Nombre de pièces (négatif pour un évidement)], [$n$], [2]),
  ([Masse volumique], [$ρ$], [$ρ_"0" = "7 810 kg/m"^"3"$]),
)

#etape[Masse][
  $ m = frac(n dot ρ dot π dot D^"2", 4) dot L = frac(2 × "7 810 kg/m"^"3" × π × ("536 mm")^"2", 4) × "20 mm" = resultat("70,49 kg") $
]

=== Couronne <masses-couronne>

#donnees(
  ([Diamètre moyen], [$D_"m"$], [490 mm]),
  ([Épaisseur radiale], [$e$], [60 mm]),
  ([Largeur], [$b$], [$b_"denture" = "60 mm"$]),
  ([Nombre de pièces (négatif pour un évidement)], [$n$], [1 #defaut]),
  ([Masse volumique], [$ρ$], [$ρ_"0" = "7 810 kg/m"^"3"$]),
)

#etape[Masse][
  $ m = n dot ρ dot π dot D_"m" dot e dot b = 1 × "7 810 kg/m"^"3" × π × "490 mm" × "60 mm" × "60 mm" = resultat("43,28 kg") $
]

=== Ensemble <masses-ensemble>

#etape[Masse totale][
  $ m = op("somme")(m_"solides") = op("somme")(["112,6 kg" thin \; "70,49 kg" thin \; "43,28 kg"]) = resultat("226,3 kg") $
]

#etape[Poids][
  $ P = m dot g = "226,3 kg" × "9,81 m/s"^"2" = resultat("2 220 N") $
]

== Efforts <efforts>

#donnees(
  ([Épaisseur des flasques], [$e_"f"$], [20 mm]),
  ([Portée entre paliers], [$L_"t"$], [798 mm]),
  ([Abscisse de la couronne, et de la première spire], [$x_"c"$], [50 mm]),
  ([Abscisse de la dernière spire], [$x_"s"$], [758 mm]),
)

#etape[Poids du tambour garni de son câble][
  $ P_"t" = P_"masses" + P_"câble" = "2 220 N" + "1 738 N" = resultat("3 958 N") $
]

#etape[Effort tangentiel de la charge sur la couronne][
  $ F_"t" = frac(2 dot C_"max,tambour", d_"2,denture") = frac(2 × "5 411 N·m", "504 mm") = resultat("21 470 N") $
]

#etape[Effort radial][
  $ F_"r" = F_"t" dot op("tan")(α_"n,denture") = "21 473 N" × op("tan")("20°") = resultat("7 816 N") $
]

#etape[Effort sur la dent][
  $ F_"d" = sqrt(F_"t"^"2" + F_"r"^"2") = sqrt(("21 470 N")^"2" + ("7 816 N")^"2") = resultat("22 850 N") $ <f-d>
]

#hypothese[Le câble tire à l'horizontale, dans le sens de l'effort radial. Le couple passe de la couronne à la virole sans tordre l'axe.]

= Axe du tambour <axe-du-tambour>

#donnees(
  ([Diamètre de l'axe], [$d_"t"$], [65 mm]),
)

== Acier des axes <acier>

#donnees(
  ([Nuance], [], [S355]),
  ([Diamètre de la pièce au traitement], [$d$], [$d_"t" = "65 mm"$]),
)

#source[EN 10025\-2, résistances de l'acier S355]

#hypothese[Acier S355, laminé à chaud : résistances minimales au-delà de 63 mm et jusqu'à 80 mm.]

#donnees(
  ([Limite d'élasticité], [$R_"e"$], [325 MPa]),
  ([Résistance à la traction], [$R_"m"$], [470 MPa]),
  ([Module d'Young], [$E$], [210 000 MPa]),
  ([Module de cisaillement], [$G$], [81 000 MPa]),
  ([Masse volumique], [$ρ$], [7 850 kg/m³]),
)

== Flexion de l'axe <axe>

#donnees(
  ([Contrainte admissible], [$σ_"adm"$], [$display(frac(R_"e,acier", s)) = display(frac("325 MPa", "1,5")) = "216,7 MPa"$]),
  ([Critère de résistance], [], [Tresca #defaut]),
  ([L'arbre tourne sous ses charges], [], [non #defaut]),
  ([Poids propre compté], [], [non #defaut]),
  ([Pesanteur], [$g$], [9,81 m/s² #defaut]),
)

#source[Statique et théorie des poutres ; moment idéal de Tresca ou de von Mises]

=== Modèle <axe-modele>

L'axe $x$ est celui de l'arbre, $y$ est vertical vers le haut et $z$ complète le trièdre direct. Toutes les actions sont celles que subit l'arbre.

#illustration([Schéma de l'arbre, cotes en mm], <axe-schema>, image("treuil.figures/axe-schema.svg"))

#tableau([Appuis], <axe-appuis>, partie(
  (auto, auto, auto, ),
  (left, left, right, ),
  (colonne[Appui][], colonne[Liaison][], colonne[$x$][mm], ),
  ([A], [rotule], [0]),
  ([B], [linéaire annulaire], [798]),
))

=== Charges <axe-charges>

#donnees(
  ([Composante suivant y (dent)], [$F_"y,dent"$], [$F_"t" = "21 470 N"$]),
  ([Composante suivant z (dent)], [$F_"z,dent"$], [$F_"r" = "7 816 N"$]),
  ([Abscisse (poids)], [$x_"poids"$], [$display(frac(L_"t", 2)) = display(frac("798 mm", 2)) = "399 mm"$]),
  ([Composante suivant y (poids)], [$F_"y,poids"$], [$−P_"t" = "−3 958 N"$]),
  ([Composante suivant z (Q1)], [$F_"z,Q1"$], [$Q = "2 500 daN"$]),
  ([Composante suivant z (Q2)], [$F_"z,Q2"$], [$Q = "2 500 daN"$]),
)

#tableau([Charges ponctuelles, réduites sur l'axe de l'arbre], <axe-charges-2>, partie(
  (auto, auto, auto, auto, auto, ),
  (left, left, right, right, right, ),
  (colonne[Charge][], colonne[Cas][], colonne[$x$][mm], colonne[$F_"y"$][N], colonne[$F_"z"$][N], ),
  ([dent], [tous], [50], [21 470], [7 816]),
  ([poids], [tous], [399], [−3 958], [0]),
  ([Q1], [gauche], [50], [0], [25 000]),
  ([Q2], [droite], [758], [0], [25 000]),
))

=== Cas « gauche » : Câble côté couronne <axe-cas-gauche-cable-cote-couronne>

==== Réactions des appuis <axe-gauche-reactions-des-appuis>

#illustration([Charges et réactions, fléchées dans leur sens réel, en valeurs algébriques, cas « gauche »], <axe-gauche-isolement>, image("treuil.figures/axe-gauche-isolement.svg"))

#etape[Plan xy, équilibre des moments en A][
  $ sum M_"z/A" = F_"y,dent" dot (x_"dent" - x_"A") + F_"y,poids" dot (x_"poids" - x_"A") + F_"y,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"y,B" & = frac(−F_"y,dent" dot (x_"dent" - x_"A") - F_"y,poids" dot (x_"poids" - x_"A"), x_"B" - x_"A") \
    & = frac(−"21 470 N" × ("50 mm" - "0 mm") - ("−3 958 N" × ("399 mm" - "0 mm")), "798 mm" - "0 mm") = resultat("633,7 N") $
]

#etape[Plan xy, équilibre des forces][
  $ sum F_"y" = F_"y,dent" + F_"y,poids" + F_"y,B" + F_"y,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"y,A" = −F_"y,dent" - F_"y,poids" - F_"y,B" = −"21 470 N" - ("−3 958 N") - "633,7 N" = resultat("−18 150 N") $
]

#etape[Plan xz, équilibre des moments en A][
  $ sum M_"y/A" = −F_"z,dent" dot (x_"dent" - x_"A") - F_"z,Q1" dot (x_"Q1" - x_"A") - F_"z,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"z,B" & = frac(−F_"z,dent" dot (x_"dent" - x_"A") - F_"z,Q1" dot (x_"Q1" - x_"A"), x_"B" - x_"A") \
    & = frac(−"7 816 N" × ("50 mm" - "0 mm") - "25 000 N" × ("50 mm" - "0 mm"), "798 mm" - "0 mm") = resultat("−2 056 N") $
]

#etape[Plan xz, équilibre des forces][
  $ sum F_"z" = F_"z,dent" + F_"z,Q1" + F_"z,B" + F_"z,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"z,A" = −F_"z,dent" - F_"z,Q1" - F_"z,B" = −"7 816 N" - "25 000 N" - ("−2 056 N") = resultat("−30 760 N") $
]

#etape[Charge radiale sur l'appui A][
  $ F_"r,A" = sqrt(F_"y,A"^"2" + F_"z,A"^"2") = sqrt(("−18 150 N")^"2" + ("−30 760 N")^"2") = resultat("35 710 N") $
]

#etape[Charge radiale sur l'appui B][
  $ F_"r,B" = sqrt(F_"y,B"^"2" + F_"z,B"^"2") = sqrt(("633,7 N")^"2" + ("−2 056 N")^"2") = resultat("2 152 N") $
]

#tableau([Actions des appuis sur l'arbre, cas « gauche »], <axe-gauche-reactions>, partie(
  (auto, auto, auto, auto, ),
  (left, right, right, right, ),
  (colonne[Appui][], colonne[$F_"y"$][N], colonne[$F_"z"$][N], colonne[$F_"r"$][N], ),
  ([A], [−18 150], [−30 760], [35 710]),
  ([B], [633,7], [−2 056], [2 152]),
))

==== Efforts intérieurs <axe-gauche-efforts-interieurs>

Dans chaque plan, l'effort tranchant et le moment fléchissant en $x$ sont ceux de tout ce qui est à gauche de la section : une force $F$ appliquée en $a$ ajoute $F$·($x$ − $a$) au moment.

Les expressions numériques sont en N·m, pour $x$ en mètres.

#etape[Plan $nom("xy")$, de 0 mm à 50 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") = −"18 150" dot x $
]

#etape[Plan $nom("xy")$, de 50 mm à 399 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") + F_"y,dent" dot (x - x_"dent") = "3 325" dot x - "1 074" $
]

#etape[Plan $nom("xy")$, de 399 mm à 798 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") + F_"y,dent" dot (x - x_"dent") + F_"y,poids" dot (x - x_"poids") = −"633,7" dot x + "505,7" $
]

#etape[Plan $nom("xz")$, de 0 mm à 50 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") = −"30 760" dot x $
]

#etape[Plan $nom("xz")$, de 50 mm à 798 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") + F_"z,dent" dot (x - x_"dent") + F_"z,Q1" dot (x - x_"Q1") = "2 056" dot x - "1 641" $
]

#illustration([Effort tranchant et moment fléchissant dans le plan xy, cas « gauche »], <axe-gauche-plan-xy>, image("treuil.figures/axe-gauche-plan-xy.svg"))

#illustration([Effort tranchant et moment fléchissant dans le plan xz, cas « gauche »], <axe-gauche-plan-xz>, image("treuil.figures/axe-gauche-plan-xz.svg"))

#annonce[À chaque station, les moments se composent comme à la section critique, détaillée plus loin. Là où un effort saute, le tableau donne les deux côtés.]

#tableau([Sollicitations aux stations, cas « gauche »], <axe-gauche-stations>, partie(
  (auto, auto, auto, auto, auto, auto, auto, ),
  (right, left, right, right, right, right, right, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$M_"xy"$][N·m], colonne[$M_"xz"$][N·m], colonne[$M_"f"$][N·m], colonne[$M_"i"$][N·m], colonne[$d_"SER"$][mm], ),
  ([0], [A], [0], [0], [0], [0], [0]),
  ([25], [], [−453,7], [−769,0], [892,9], [892,9], [34,75]),
  retenue([50], [dent, Q1], [−907,4], [−1 538], [1 786], [1 786], [43,79]),
  ([224,5], [], [−327,3], [−1 179], [1 224], [1 224], [38,60]),
  ([399], [poids], [252,8], [−820,4], [858,5], [858,5], [34,30]),
  ([578,5], [], [139,1], [−451,3], [472,3], [472,3], [28,11]),
  ([758], [Q2], [25,35], [−82,24], [86,06], [86,06], [15,93]),
  ([778], [], [12,67], [−41,12], [43,03], [43,03], [12,65]),
  ([798], [B], [0], [0], [0], [0], [0]),
))

#illustration([Sollicitations résultantes, cas « gauche »], <axe-gauche-resultantes>, image("treuil.figures/axe-gauche-resultantes.svg"))

=== Cas « droite » : Câble côté opposé <axe-cas-droite-cable-cote-oppose>

==== Réactions des appuis <axe-droite-reactions-des-appuis>

#illustration([Charges et réactions, fléchées dans leur sens réel, en valeurs algébriques, cas « droite »], <axe-droite-isolement>, image("treuil.figures/axe-droite-isolement.svg"))

#etape[Plan xy, équilibre des moments en A][
  $ sum M_"z/A" = F_"y,dent" dot (x_"dent" - x_"A") + F_"y,poids" dot (x_"poids" - x_"A") + F_"y,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"y,B" & = frac(−F_"y,dent" dot (x_"dent" - x_"A") - F_"y,poids" dot (x_"poids" - x_"A"), x_"B" - x_"A") \
    & = frac(−"21 470 N" × ("50 mm" - "0 mm") - ("−3 958 N" × ("399 mm" - "0 mm")), "798 mm" - "0 mm") = resultat("633,7 N") $
]

#etape[Plan xy, équilibre des forces][
  $ sum F_"y" = F_"y,dent" + F_"y,poids" + F_"y,B" + F_"y,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"y,A" = −F_"y,dent" - F_"y,poids" - F_"y,B" = −"21 470 N" - ("−3 958 N") - "633,7 N" = resultat("−18 150 N") $
]

#etape[Plan xz, équilibre des moments en A][
  $ sum M_"y/A" = −F_"z,dent" dot (x_"dent" - x_"A") - F_"z,Q2" dot (x_"Q2" - x_"A") - F_"z,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"z,B" & = frac(−F_"z,dent" dot (x_"dent" - x_"A") - F_"z,Q2" dot (x_"Q2" - x_"A"), x_"B" - x_"A") \
    & = frac(−"7 816 N" × ("50 mm" - "0 mm") - "25 000 N" × ("758 mm" - "0 mm"), "798 mm" - "0 mm") = resultat("−24 240 N") $
]

#etape[Plan xz, équilibre des forces][
  $ sum F_"z" = F_"z,dent" + F_"z,Q2" + F_"z,B" + F_"z,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"z,A" = −F_"z,dent" - F_"z,Q2" - F_"z,B" = −"7 815,6 N" - "25 000 N" - ("−24 237 N") = resultat("−8 579 N") $
]

#etape[Charge radiale sur l'appui A][
  $ F_"r,A" = sqrt(F_"y,A"^"2" + F_"z,A"^"2") = sqrt(("−18 150 N")^"2" + ("−8 579 N")^"2") = resultat("20 070 N") $
]

#etape[Charge radiale sur l'appui B][
  $ F_"r,B" = sqrt(F_"y,B"^"2" + F_"z,B"^"2") = sqrt(("633,7 N")^"2" + ("−24 240 N")^"2") = resultat("24 240 N") $
]

#tableau([Actions des appuis sur l'arbre, cas « droite »], <axe-droite-reactions>, partie(
  (auto, auto, auto, auto, ),
  (left, right, right, right, ),
  (colonne[Appui][], colonne[$F_"y"$][N], colonne[$F_"z"$][N], colonne[$F_"r"$][N], ),
  ([A], [−18 150], [−8 579], [20 070]),
  ([B], [633,7], [−24 240], [24 240]),
))

==== Efforts intérieurs <axe-droite-efforts-interieurs>

Dans chaque plan, l'effort tranchant et le moment fléchissant en $x$ sont ceux de tout ce qui est à gauche de la section : une force $F$ appliquée en $a$ ajoute $F$·($x$ − $a$) au moment.

Les expressions numériques sont en N·m, pour $x$ en mètres.

#etape[Plan $nom("xy")$, de 0 mm à 50 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") = −"18 150" dot x $
]

#etape[Plan $nom("xy")$, de 50 mm à 399 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") + F_"y,dent" dot (x - x_"dent") = "3 325" dot x - "1 074" $
]

#etape[Plan $nom("xy")$, de 399 mm à 798 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") + F_"y,dent" dot (x - x_"dent") + F_"y,poids" dot (x - x_"poids") = −"633,7" dot x + "505,7" $
]

#etape[Plan $nom("xz")$, de 0 mm à 50 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") = −"8 579" dot x $
]

#etape[Plan $nom("xz")$, de 50 mm à 758 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") + F_"z,dent" dot (x - x_"dent") = −"763,4" dot x - "390,8" $
]

#etape[Plan $nom("xz")$, de 758 mm à 798 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") + F_"z,dent" dot (x - x_"dent") + F_"z,Q2" dot (x - x_"Q2") = "24 240" dot x - "19 340" $
]

#illustration([Effort tranchant et moment fléchissant dans le plan xy, cas « droite »], <axe-droite-plan-xy>, image("treuil.figures/axe-droite-plan-xy.svg"))

#illustration([Effort tranchant et moment fléchissant dans le plan xz, cas « droite »], <axe-droite-plan-xz>, image("treuil.figures/axe-droite-plan-xz.svg"))

#annonce[À chaque station, les moments se composent comme à la section critique, détaillée plus loin. Là où un effort saute, le tableau donne les deux côtés.]

#tableau([Sollicitations aux stations, cas « droite »], <axe-droite-stations>, partie(
  (auto, auto, auto, auto, auto, auto, auto, ),
  (right, left, right, right, right, right, right, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$M_"xy"$][N·m], colonne[$M_"xz"$][N·m], colonne[$M_"f"$][N·m], colonne[$M_"i"$][N·m], colonne[$d_"SER"$][mm], ),
  ([0], [A], [0], [0], [0], [0], [0]),
  ([25], [], [−453,7], [−214,5], [501,9], [501,9], [28,68]),
  retenue([50], [dent, Q1], [−907,4], [−429,0], [1 004], [1 004], [36,14]),
  ([224,5], [], [−327,3], [−562,2], [650,5], [650,5], [31,27]),
  ([399], [poids], [252,8], [−695,4], [739,9], [739,9], [32,64]),
  ([578,5], [], [139,1], [−832,4], [844,0], [844,0], [34,11]),
  ([758], [Q2], [25,35], [−969,5], [969,8], [969,8], [35,72]),
  ([778], [], [12,67], [−484,7], [484,9], [484,9], [28,35]),
  ([798], [B], [0], [0], [0], [0], [0]),
))

#illustration([Sollicitations résultantes, cas « droite »], <axe-droite-resultantes>, image("treuil.figures/axe-droite-resultantes.svg"))

=== Enveloppe des cas de charge <axe-enveloppe-des-cas-de-charge>

#annonce[Chaque grandeur est retenue dans le cas où elle est la plus grande ; le cas est nommé à sa droite.]

#tableau([Plus grandes charges sur les appuis], <axe-appuis-enveloppe>, partie(
  (auto, auto, auto, ),
  (left, right, left, ),
  (colonne[Appui][], colonne[$F_"r"$][N], colonne[Cas][], ),
  ([A], [35 710], [gauche]),
  ([B], [24 240], [droite]),
))

#tableau([Maximums de chaque cas], <axe-cas>, partie(
  (auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, ),
  (colonne[Cas][], colonne[$M_"f,max"$][N·m], colonne[$M_"i,max"$][N·m], colonne[$x_"critique"$][mm], colonne[$d_"min"$][mm], ),
  retenue([gauche], [1 786], [1 786], [50], [43,79]),
  ([droite], [1 004], [1 004], [50], [36,14]),
))

#tableau([Enveloppe du moment idéal], <axe-stations-enveloppe>, partie(
  (auto, auto, auto, auto, auto, ),
  (right, left, right, right, left, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$M_"i"$][N·m], colonne[$d_"SER"$][mm], colonne[Cas][], ),
  ([0], [A], [0], [0], [–]),
  ([25], [], [892,9], [34,75], [gauche]),
  retenue([50], [dent, Q1], [1 786], [43,79], [gauche]),
  ([224,5], [], [1 224], [38,60], [gauche]),
  ([399], [poids], [858,5], [34,30], [gauche]),
  ([578,5], [], [844,0], [34,11], [droite]),
  ([758], [Q2], [969,8], [35,72], [droite]),
  ([778], [], [484,9], [28,35], [droite]),
  ([798], [B], [0], [0], [–]),
))

#illustration([Enveloppe des sollicitations], <axe-enveloppe>, image("treuil.figures/axe-enveloppe.svg"))

=== Section critique <axe-section-critique>

Le moment idéal est maximal en $x$ \= 50 mm (dent, Q1), cas « gauche ».

#donnees(
  ([Moment fléchissant dans le plan xy], [$M_"xy"$], [−907,4 N·m]),
  ([Moment fléchissant dans le plan xz], [$M_"xz"$], [−1 538 N·m]),
  ([Moment de torsion], [$M_"t"$], [0 N·m]),
)

#etape[Moment fléchissant résultant][
  $ M_"f" = sqrt(M_"xy"^"2" + M_"xz"^"2") = sqrt(("−907,4 N·m")^"2" + ("−1 538 N·m")^"2") = resultat("1 786 N·m") $
]

#etape[Moment idéal selon Tresca][
  $ M_"i,max" = sqrt(M_"f"^"2" + M_"t"^"2") = sqrt(("1 786 N·m")^"2" + ("0 N·m")^"2") = resultat("1 786 N·m") $
]

#etape[Diamètre minimal, celui du solide d'égale résistance à cette section][
  $ d_"min" = root(3, frac(32 dot M_"i,max", π dot σ_"adm")) = root(3, frac(32 × "1 786 N·m", π × "216,7 MPa")) = resultat("43,79 mm") $
]

#hypothese[Le diamètre $d_"min"$ est celui d'un arbre plein, sans concentration de contrainte ; il néglige les efforts normal et tranchant.]

#hypothese[Ce calcul ne couvre pas : flambage ; résonance de torsion et balourd.]

#verification(true, [Diamètre de l'axe du tambour], [67,4 %])[
  $ d_"t" ≥ d_"min,axe"" soit ""65 mm" ≥ "43,79 mm" $
] <diametre-de-l-axe-du-tambour>

== Roulements du tambour <paliers>

#donnees(
  ([Type de roulement], [], [billes #defaut]),
  ([Charge radiale], [$F_"r"$], [$op("max")(F_"r,axe.A" thin \; F_"r,axe.B") = op("max")("35 710 N" thin \; "24 240 N") = "35 710 N"$]),
  ([Fréquence de rotation], [$N$], [$N_"levage" = "18,47 tr/min"$]),
  ([Durée de vie requise], [$L_"h"$], [3 200 h]),
  ([Facteur de charge], [$f$], [$f_"r" = "1,21"$]),
  ([Alésage], [$d_"arbre"$], [$d_"t" = "65 mm"$]),
  ([Désignation imposée dans le catalogue], [], [6313]),
  ([Catalogue], [], [roulements\-60\-62\-63.csv #defaut]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Bague qui tourne par rapport à la charge], [], [intérieure #defaut]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#donnees(
  ([Charge axiale (aucune n'est donnée)], [$F_"a"$], [0 N]),
)

#etape[Durée requise, en millions de tours][
  $ L = frac(N dot L_"h", 10^"6"" tr") = frac("18,47 tr/min" × "3 200 h", 10^"6"" tr") = resultat("3,546") $
]

#annonce[Roulement imposé dans le catalogue « roulements\-60\-62\-63.csv » : on retient « 6313 ».]

#tableau([Roulement imposé], <paliers-choix>, partie(
  (auto, auto, auto, auto, auto, ),
  (left, right, right, right, left, ),
  (colonne[Désignation][], colonne[$d$][mm], colonne[$C$][kN], colonne[$C_"0"$][kN], colonne[Verdict][], ),
  retenue([6313], [65], [97,5], [60], [Retenue]),
))

#donnees(
  ([Désignation], [], [6313]),
  ([Fabricant], [], [SKF]),
  ([Alésage], [$d$], [65 mm]),
  ([Diamètre extérieur], [$D$], [140 mm]),
  ([Largeur], [$B$], [33 mm]),
  ([Charge dynamique de base], [$C$], [97,5 kN]),
  ([Charge statique de base], [$C_"0"$], [60 kN]),
  ([Limite de fatigue], [$C_"u"$], [2,5 kN]),
  ([Facteur de calcul du fabricant], [$f_"0"$], [13]),
)

#verification(true, [Roulement imposé], [])[
  $ "« 6313 »" $
  $ nom("désignation") = nom("référence")" et "d = d_"arbre" $
  $ "6313" = "6313"" et ""65 mm" = "65 mm" $
] <paliers-roulement-impose>

#donnees(
  ([Exposant de durée (contact ponctuel)], [$p$], [3]),
  ([Limite du rapport des charges], [$e$], [0,19]),
  ([Facteur radial], [$X$], [1]),
  ([Facteur axial], [$Y$], [0]),
)

#etape[Charge statique équivalente][
  $ P_"0" = f dot F_"r" = "1,21" × "35 710 N" = resultat("43 210 N") $
]

#etape[Charge dynamique équivalente][
  $ P = f dot (X dot F_"r" + Y dot F_"a") = "1,21" × (1 × "35 710 N" + 0 × "0 N") = resultat("43 210 N") $
]

#etape[Durée nominale, en millions de tours][
  $ L_"10" = (frac(C, P))^(p) = (frac("97,5 kN", "43 210 N"))^"3" = resultat("11,48") $
]

#etape[Durée nominale, atteinte par 90 % des roulements][
  $ L_"10h" = frac(10^"6"" tr" dot L_"10", N) = frac(10^"6"" tr" × "11,48", "18,47 tr/min") = resultat("10 360 h") $
]

#etape[Charge dynamique de base nécessaire][
  $ C_"requis" = P dot L^(1\/p) = "43 210 N" × "3,546"^(1\/3) = resultat("65 900 N") $
]

#verification(true, [Durée de vie], [67,6 %])[
  $ C ≥ C_"requis"" soit ""97,5 kN" ≥ "65,90 kN" $
] <paliers-duree-de-vie>

#etape[Sécurité statique][
  $ s_"0" = frac(C_"0", P_"0") = frac("60 kN", "43 210 N") = resultat("1,388") $
]

#verification(true, [Charge statique], [72,0 %])[
  $ s_"0" ≥ s_"0,min"" soit ""1,388" ≥ 1 $
] <paliers-charge-statique>

#strong[Ajustements.]; La bague intérieure tourne par rapport à la charge : elle est montée serrée sur l'arbre. La bague extérieure peut être glissante.

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

== Chape du palier le plus chargé <chape>

#donnees(
  ([Effort sur la chape], [$R$], [$F_"r,paliers" = "35 710 N"$]),
  ([Nombre de joues qui se partagent l'effort], [$n$], [1 #defaut]),
  ([Alésage de l'œil], [$d$], [$D_"paliers.choix" = "140 mm"$]),
  ([Diamètre extérieur de l'œil], [$D$], [160 mm]),
  ([Épaisseur d'une joue], [$e$], [10 mm]),
  ([Limite d'élasticité], [$R_"e"$], [355 MPa]),
  ([Coefficient de sécurité], [$s$], [1,5]),
)

#source[Œil de chape traité en anneau épais sous pression intérieure (Lamé)]

#hypothese[L'alésage de la chape est rempli sans jeu, et la pression diamétrale agit sur tout son pourtour.]

#etape[Pression diamétrale][
  $ p = frac(R, n dot d dot e) = frac("35 710 N", 1 × "140 mm" × "10 mm") = resultat("25,51 MPa") $
]

#etape[Contrainte circonférentielle au bord de l'alésage][
  $ σ = frac(p dot (D^"2" + d^"2"), D^"2" - d^"2") = frac("25,51 MPa" × (("160 mm")^"2" + ("140 mm")^"2"), ("160 mm")^"2" - ("140 mm")^"2") = resultat("192,2 MPa") $
]

#verification(true, [Résistance de la chape], [81,2 %])[
  $ σ ≤ frac(R_"e", s) $
  $ frac(R_"e", s) = frac("355 MPa", "1,5") = "236,7 MPa" $
  $ "192,2 MPa" ≤ "236,7 MPa" $
] <chape-resistance-de-la-chape>

#hypothese[Ce calcul ne couvre pas : arrachement de l'œil ; flexion de l'axe.]

= Fusée du pignon <fusee-du-pignon>

Le pignon et la poulie de frein tournent sur une fusée fixe, encastrée dans le bâti. Elle porte l'effort sur la dent, donné par l'équation #ref(<f-d>);, et la résultante du frein. Le sens de celle-ci dépend du montage de la bande : les deux sont calculés.

#donnees(
  ([Abscisse du pignon], [$x_"p"$], [50 mm]),
  ([Abscisse de la poulie de frein], [$x_"f"$], [130 mm]),
)

== Flexion de la fusée <fusee>

#donnees(
  ([Critère de résistance], [], [Tresca #defaut]),
  ([L'arbre tourne sous ses charges], [], [non #defaut]),
  ([Poids propre compté], [], [non #defaut]),
  ([Pesanteur], [$g$], [9,81 m/s² #defaut]),
)

#source[Statique et théorie des poutres ; moment idéal de Tresca ou de von Mises]

=== Modèle <fusee-modele>

L'axe $x$ est celui de l'arbre, $y$ est vertical vers le haut et $z$ complète le trièdre direct. Toutes les actions sont celles que subit l'arbre.

#illustration([Schéma de l'arbre, cotes en mm], <fusee-schema>, image("treuil.figures/fusee-schema.svg"))

#tableau([Appuis], <fusee-appuis>, partie(
  (auto, auto, auto, ),
  (left, left, right, ),
  (colonne[Appui][], colonne[Liaison][], colonne[$x$][mm], ),
  ([O], [encastrement], [0]),
))

=== Charges <fusee-charges>

#donnees(
  ([Composante suivant y (dent)], [$F_"y,dent"$], [$F_"d" = "22 850 N"$]),
  ([Composante suivant y (F1)], [$F_"y,F1"$], [$−F_"frein" = "−8 077 N"$]),
  ([Composante suivant y (F2)], [$F_"y,F2"$], [$F_"frein" = "8 077 N"$]),
)

#tableau([Charges ponctuelles, réduites sur l'axe de l'arbre], <fusee-charges-2>, partie(
  (auto, auto, auto, auto, ),
  (left, left, right, right, ),
  (colonne[Charge][], colonne[Cas][], colonne[$x$][mm], colonne[$F_"y"$][N], ),
  ([dent], [tous], [50], [22 850]),
  ([F1], [opposés], [130], [−8 077]),
  ([F2], [concordants], [130], [8 077]),
))

=== Cas « opposés » : Efforts opposés <fusee-cas-opposes-efforts-opposes>

==== Réactions des appuis <fusee-opposes-reactions-des-appuis>

#illustration([Charges et réactions, fléchées dans leur sens réel, en valeurs algébriques, cas « opposés »], <fusee-opposes-isolement>, image("treuil.figures/fusee-opposes-isolement.svg"))

#etape[Plan xy, équilibre des moments en O][
  $ sum M_"z/O" = F_"y,dent" dot (x_"dent" - x_"O") + F_"y,F1" dot (x_"F1" - x_"O") + M_"z,O" = 0 $
]

#etape[Moment d'encastrement][
  $ M_"z,O" & = −F_"y,dent" dot (x_"dent" - x_"O") - F_"y,F1" dot (x_"F1" - x_"O") \
    & = −"22 850 N" × ("50 mm" - "0 mm") - ("−8 077 N" × ("130 mm" - "0 mm")) = resultat("−92,49 N·m") $
]

#etape[Plan xy, équilibre des forces][
  $ sum F_"y" = F_"y,dent" + F_"y,F1" + F_"y,O" = 0 $
]

#etape[Réaction de l'appui O][
  $ F_"y,O" = −F_"y,dent" - F_"y,F1" = −"22 850 N" - ("−8 077 N") = resultat("−14 770 N") $
]

#annonce[Aucune charge n'agit dans le plan $nom("xz")$.]

#tableau([Actions des appuis sur l'arbre, cas « opposés »], <fusee-opposes-reactions>, partie(
  (auto, auto, auto, auto, ),
  (left, right, right, right, ),
  (colonne[Appui][], colonne[$F_"y"$][N], colonne[$M_"z"$][N·m], colonne[$F_"r"$][N], ),
  ([O], [−14 770], [−92,49], [14 770]),
))

==== Efforts intérieurs <fusee-opposes-efforts-interieurs>

Dans chaque plan, l'effort tranchant et le moment fléchissant en $x$ sont ceux de tout ce qui est à gauche de la section : une force $F$ appliquée en $a$ ajoute $F$·($x$ − $a$) au moment.

Les expressions numériques sont en N·m, pour $x$ en mètres.

#etape[Plan $nom("xy")$, de 0 mm à 50 mm][
  $ M_"xy" (x) = F_"y,O" dot (x - x_"O") - M_"z,O" = −"14 770" dot x + "92,49" $
]

#etape[Plan $nom("xy")$, de 50 mm à 130 mm][
  $ M_"xy" (x) = F_"y,O" dot (x - x_"O") - M_"z,O" + F_"y,dent" dot (x - x_"dent") = "8 077" dot x - "1 050" $
]

#illustration([Effort tranchant et moment fléchissant dans le plan xy, cas « opposés »], <fusee-opposes-plan-xy>, image("treuil.figures/fusee-opposes-plan-xy.svg"))

#annonce[À chaque station, les moments se composent comme à la section critique, détaillée plus loin. Là où un effort saute, le tableau donne les deux côtés.]

#tableau([Sollicitations aux stations, cas « opposés »], <fusee-opposes-stations>, partie(
  (auto, auto, auto, auto, auto, ),
  (right, left, right, right, right, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$M_"xy"$][N·m], colonne[$M_"f"$][N·m], colonne[$M_"i"$][N·m], ),
  ([0], [O], [92,49], [92,49], [92,49]),
  ([25], [], [−276,9], [276,9], [276,9]),
  retenue([50], [dent], [−646,2], [646,2], [646,2]),
  ([90], [], [−323,1], [323,1], [323,1]),
  ([130], [F1, F2], [0], [0], [0]),
))

#illustration([Sollicitations résultantes, cas « opposés »], <fusee-opposes-resultantes>, image("treuil.figures/fusee-opposes-resultantes.svg"))

=== Cas « concordants » : Efforts de même sens <fusee-cas-concordants-efforts-de-meme-sens>

==== Réactions des appuis <fusee-concordants-reactions-des-appuis>

#illustration([Charges et réactions, fléchées dans leur sens réel, en valeurs algébriques, cas « concordants »], <fusee-concordants-isolement>, image("treuil.figures/fusee-concordants-isolement.svg"))

#etape[Plan xy, équilibre des moments en O][
  $ sum M_"z/O" = F_"y,dent" dot (x_"dent" - x_"O") + F_"y,F2" dot (x_"F2" - x_"O") + M_"z,O" = 0 $
]

#etape[Moment d'encastrement][
  $ M_"z,O" & = −F_"y,dent" dot (x_"dent" - x_"O") - F_"y,F2" dot (x_"F2" - x_"O") \
    & = −"22 850 N" × ("50 mm" - "0 mm") - "8 077 N" × ("130 mm" - "0 mm") = resultat("−2 193 N·m") $
]

#etape[Plan xy, équilibre des forces][
  $ sum F_"y" = F_"y,dent" + F_"y,F2" + F_"y,O" = 0 $
]

#etape[Réaction de l'appui O][
  $ F_"y,O" = −F_"y,dent" - F_"y,F2" = −"22 850 N" - "8 077 N" = resultat("−30 930 N") $
]

#annonce[Aucune charge n'agit dans le plan $nom("xz")$.]

#tableau([Actions des appuis sur l'arbre, cas « concordants »], <fusee-concordants-reactions>, partie(
  (auto, auto, auto, auto, ),
  (left, right, right, right, ),
  (colonne[Appui][], colonne[$F_"y"$][N], colonne[$M_"z"$][N·m], colonne[$F_"r"$][N], ),
  ([O], [−30 930], [−2 193], [30 930]),
))

==== Efforts intérieurs <fusee-concordants-efforts-interieurs>

Dans chaque plan, l'effort tranchant et le moment fléchissant en $x$ sont ceux de tout ce qui est à gauche de la section : une force $F$ appliquée en $a$ ajoute $F$·($x$ − $a$) au moment.

Les expressions numériques sont en N·m, pour $x$ en mètres.

#etape[Plan $nom("xy")$, de 0 mm à 50 mm][
  $ M_"xy" (x) = F_"y,O" dot (x - x_"O") - M_"z,O" = −"30 930" dot x + "2 193" $
]

#etape[Plan $nom("xy")$, de 50 mm à 130 mm][
  $ M_"xy" (x) = F_"y,O" dot (x - x_"O") - M_"z,O" + F_"y,dent" dot (x - x_"dent") = −"8 077" dot x + "1 050" $
]

#illustration([Effort tranchant et moment fléchissant dans le plan xy, cas « concordants »], <fusee-concordants-plan-xy>, image("treuil.figures/fusee-concordants-plan-xy.svg"))

#annonce[À chaque station, les moments se composent comme à la section critique, détaillée plus loin. Là où un effort saute, le tableau donne les deux côtés.]

#tableau([Sollicitations aux stations, cas « concordants »], <fusee-concordants-stations>, partie(
  (auto, auto, auto, auto, auto, ),
  (right, left, right, right, right, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$M_"xy"$][N·m], colonne[$M_"f"$][N·m], colonne[$M_"i"$][N·m], ),
  retenue([0], [O], [2 193], [2 193], [2 193]),
  ([25], [], [1 419], [1 419], [1 419]),
  ([50], [dent], [646,2], [646,2], [646,2]),
  ([90], [], [323,1], [323,1], [323,1]),
  ([130], [F1, F2], [0], [0], [0]),
))

#illustration([Sollicitations résultantes, cas « concordants »], <fusee-concordants-resultantes>, image("treuil.figures/fusee-concordants-resultantes.svg"))

=== Enveloppe des cas de charge <fusee-enveloppe-des-cas-de-charge>

#annonce[Chaque grandeur est retenue dans le cas où elle est la plus grande ; le cas est nommé à sa droite.]

#tableau([Plus grandes charges sur les appuis], <fusee-appuis-enveloppe>, partie(
  (auto, auto, auto, ),
  (left, right, left, ),
  (colonne[Appui][], colonne[$F_"r"$][N], colonne[Cas][], ),
  ([O], [30 930], [concordants]),
))

#tableau([Maximums de chaque cas], <fusee-cas>, partie(
  (auto, auto, auto, auto, ),
  (left, right, right, right, ),
  (colonne[Cas][], colonne[$M_"f,max"$][N·m], colonne[$M_"i,max"$][N·m], colonne[$x_"critique"$][mm], ),
  ([opposés], [646,2], [646,2], [50]),
  retenue([concordants], [2 193], [2 193], [0]),
))

#tableau([Enveloppe du moment idéal], <fusee-stations-enveloppe>, partie(
  (auto, auto, auto, auto, ),
  (right, left, right, left, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$M_"i"$][N·m], colonne[Cas][], ),
  retenue([0], [O], [2 193], [concordants]),
  ([25], [], [1 419], [concordants]),
  ([50], [dent], [646,2], [opposés]),
  ([90], [], [323,1], [opposés]),
  ([130], [F1, F2], [0], [–]),
))

#illustration([Enveloppe des sollicitations], <fusee-enveloppe>, image("treuil.figures/fusee-enveloppe.svg"))

=== Section critique <fusee-section-critique>

Le moment idéal est maximal en $x$ \= 0 mm (O), cas « concordants ».

#donnees(
  ([Moment fléchissant dans le plan xy], [$M_"xy"$], [2 193 N·m]),
  ([Moment fléchissant dans le plan xz], [$M_"xz"$], [0 N·m]),
  ([Moment de torsion], [$M_"t"$], [0 N·m]),
)

#etape[Moment fléchissant résultant][
  $ M_"f" = sqrt(M_"xy"^"2" + M_"xz"^"2") = sqrt(("2 193 N·m")^"2" + ("0 N·m")^"2") = resultat("2 193 N·m") $
]

#etape[Moment idéal selon Tresca][
  $ M_"i,max" = sqrt(M_"f"^"2" + M_"t"^"2") = sqrt(("2 193 N·m")^"2" + ("0 N·m")^"2") = resultat("2 193 N·m") $
]

#hypothese[Ce calcul ne couvre pas : flambage ; résonance de torsion et balourd.]

== Encastrement de la fusée <pied>

#donnees(
  ([Diamètre], [$d$], [64 mm]),
  ([Moment fléchissant], [$M_"f"$], [$M_"f,max,fusée" = "2 193 N·m"$]),
  ([Entaille décrite par sa géométrie], [], [aucune #defaut]),
  ([Coefficient de concentration en flexion], [$K_"t"$], [1,8]),
  ([Limite d'élasticité], [$R_"e"$], [$R_"e,acier" = "325 MPa"$]),
  ([Critère de résistance], [], [Tresca #defaut]),
  ([Sécurité requise], [$s_"req"$], [$s = "1,5"$]),
)

#etape[Module de flexion][
  $ W = frac(π dot d^"3", 32) = frac(π × ("64 mm")^"3", 32) = resultat("25 740 mm"^"3") $
]

#etape[Contrainte nominale de flexion][
  $ σ_"f" = frac(abs(M_"f"), W) = frac(abs("2 193 N·m"), "25 740 mm"^"3") = resultat("85,20 MPa") $
]

#donnees(
  ([Contrainte nominale de torsion], [$τ$], [0 MPa]),
  ([Contrainte nominale de traction], [$σ_"n"$], [0 MPa]),
)

#etape[Concentration en torsion, prise égale à celle de flexion faute de valeur][
  $ K_"ts" = K_"t" = resultat("1,8") $
]

=== Résistance statique <pied-resistance-statique>

#source[Flexion, torsion et traction d'une section circulaire ; critères de Tresca et de von Mises]

#hypothese[Les contraintes sont prises à la surface de la section, concentration comprise, au point où flexion et effort normal s'ajoutent. L'effort tranchant est négligé.]

#etape[Contrainte normale maximale][
  $ σ = K_"t" dot σ_"f" = "1,8" × "85,20 MPa" = resultat("153,4 MPa") $
]

#etape[Cisaillement maximal][
  $ τ_"max" = K_"ts" dot τ = "1,8" × "0 MPa" = resultat("0 MPa") $
]

#etape[Contrainte équivalente selon Tresca][
  $ σ_"max" = sqrt(σ^"2" + 4 dot τ_"max"^"2") = sqrt(("153,4 MPa")^"2" + 4 × ("0 MPa")^"2") = resultat("153,4 MPa") $
]

#etape[Sécurité statique][
  $ s = frac(R_"e", σ_"max") = frac("325 MPa", "153,4 MPa") = resultat("2,119") $
]

#etape[Contrainte admissible][
  $ σ_"adm" = frac(R_"e", s_"req") = frac("325 MPa", "1,5") = resultat("216,7 MPa") $
]

#etape[Couple admissible en torsion seule][
  $ M_"t,adm" = frac(2 dot W dot σ_"adm", 2 dot K_"ts") = frac(2 × "25 740 mm"^"3" × "216,7 MPa", 2 × "1,8") = resultat("3 098 N·m") $
]

#etape[Couple admissible avec cette contrainte normale][
  $ M_"t,adm,f" = M_"t,adm" dot sqrt(1 - (frac(σ, σ_"adm"))^"2") = "3 098 N·m" × sqrt(1 - (frac("153,4 MPa", "216,7 MPa"))^"2") = resultat("2 188 N·m") $
]

#verification(true, [Résistance statique], [70,8 %])[
  $ σ_"max" ≤ σ_"adm"" soit ""153,4 MPa" ≤ "216,7 MPa" $
] <pied-resistance-statique-2>

== Roulement à aiguilles du pignon <aiguilles>

#donnees(
  ([Type de roulement], [], [aiguilles]),
  ([Charge radiale], [$F_"r"$], [$F_"d" = "22 850 N"$]),
  ([Fréquence de rotation], [$N$], [$N_"chaîne.arbre3" = "86,28 tr/min"$]),
  ([Durée de vie requise], [$L_"h"$], [3 200 h]),
  ([Facteur de charge], [$f$], [$f_"r" = "1,21"$]),
  ([Charge dynamique de base], [$C$], [70 kN]),
  ([Charge statique de base], [$C_"0"$], [70 kN]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Charge admissible donnée par le fabricant], [$P_"adm"$], [3 000 daN]),
  ([Bague qui tourne par rapport à la charge], [], [extérieure]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Charge axiale (aucune n'est donnée)], [$F_"a"$], [0 N]),
  ([Durée requise, en millions de tours], [$L$], [16,57]),
  ([Exposant de durée (contact linéaire)], [$p$], [3,333]),
  ([Facteur radial], [$X$], [1]),
  ([Facteur axial], [$Y$], [0]),
  ([Charge statique équivalente], [$P_"0"$], [27 650 N]),
  ([Charge dynamique équivalente], [$P$], [27 650 N]),
  ([Durée nominale, en millions de tours], [$L_"10"$], [22,11]),
  ([Durée nominale, atteinte par 90 % des roulements], [$L_"10h"$], [4 272 h]),
  ([Charge dynamique de base nécessaire], [$C_"requis"$], [64 190 N]),
  ([Sécurité statique], [$s_"0"$], [2,532]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#verification(true, [Durée de vie], [91,7 %])[
  $ C ≥ C_"requis"" soit ""70 kN" ≥ "64,19 kN" $
] <aiguilles-duree-de-vie>

#verification(true, [Charge statique], [39,5 %])[
  $ s_"0" ≥ s_"0,min"" soit ""2,532" ≥ 1 $
] <aiguilles-charge-statique>

#verification(true, [Charge admissible], [92,2 %])[
  $ P ≤ P_"adm"" soit ""2 765 daN" ≤ "3 000 daN" $
] <aiguilles-charge-admissible>

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

Ces trois capacités ne viennent pas d'un catalogue : ce sont les valeurs minimales à exiger du fournisseur.

== Roulement de la poulie de frein <billes>

#donnees(
  ([Type de roulement], [], [billes #defaut]),
  ([Charge radiale], [$F_"r"$], [$F_"frein" = "8 077 N"$]),
  ([Fréquence de rotation], [$N$], [$N_"chaîne.arbre3" = "86,28 tr/min"$]),
  ([Durée de vie requise], [$L_"h"$], [3 200 h]),
  ([Facteur de charge], [$f$], [$f_"r" = "1,21"$]),
  ([Désignation imposée dans le catalogue], [], [6012]),
  ([Catalogue], [], [roulements\-60\-62\-63.csv #defaut]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Bague qui tourne par rapport à la charge], [], [extérieure]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Charge axiale (aucune n'est donnée)], [$F_"a"$], [0 N]),
  ([Durée requise, en millions de tours], [$L$], [16,57]),
  ([Désignation], [], [6012]),
  ([Fabricant], [], [SKF]),
  ([Alésage], [$d$], [60 mm]),
  ([Diamètre extérieur], [$D$], [95 mm]),
  ([Largeur], [$B$], [18 mm]),
  ([Charge dynamique de base], [$C$], [30,7 kN]),
  ([Charge statique de base], [$C_"0"$], [23,2 kN]),
  ([Limite de fatigue], [$C_"u"$], [0,98 kN]),
  ([Facteur de calcul du fabricant], [$f_"0"$], [16]),
  ([Exposant de durée (contact ponctuel)], [$p$], [3]),
  ([Limite du rapport des charges], [$e$], [0,19]),
  ([Facteur radial], [$X$], [1]),
  ([Facteur axial], [$Y$], [0]),
  ([Charge statique équivalente], [$P_"0"$], [9 774 N]),
  ([Charge dynamique équivalente], [$P$], [9 774 N]),
  ([Durée nominale, en millions de tours], [$L_"10"$], [30,99]),
  ([Durée nominale, atteinte par 90 % des roulements], [$L_"10h"$], [5 986 h]),
  ([Charge dynamique de base nécessaire], [$C_"requis"$], [24 920 N]),
  ([Sécurité statique], [$s_"0"$], [2,374]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#tableau([Roulement imposé], <billes-choix>, partie(
  (auto, auto, auto, auto, auto, ),
  (left, right, right, right, left, ),
  (colonne[Désignation][], colonne[$d$][mm], colonne[$C$][kN], colonne[$C_"0"$][kN], colonne[Verdict][], ),
  retenue([6012], [60], [30,7], [23,2], [Retenue]),
))

#verification(true, [Roulement imposé], [])[
  $ "« 6012 »" $
  $ nom("désignation") = nom("référence") $
  $ "6012" = "6012" $
] <billes-roulement-impose>

#verification(true, [Durée de vie], [81,2 %])[
  $ C ≥ C_"requis"" soit ""30,7 kN" ≥ "24,92 kN" $
] <billes-duree-de-vie>

#verification(true, [Charge statique], [42,1 %])[
  $ s_"0" ≥ s_"0,min"" soit ""2,374" ≥ 1 $
] <billes-charge-statique>

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

== Butée de l'embrayage <butee>

#donnees(
  ([Type de roulement], [], [butée]),
  ([Charge axiale], [$F_"a"$], [$F_"a,embrayage" = "6 516 N"$]),
  ([Fréquence de rotation], [$N$], [$N_"chaîne.arbre3" = "86,28 tr/min"$]),
  ([Durée de vie requise], [$L_"h"$], [3 200 h]),
  ([Facteur de charge], [$f$], [$f_"r" = "1,21"$]),
  ([Charge dynamique de base], [$C$], [32 kN]),
  ([Charge statique de base], [$C_"0"$], [91,5 kN]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Coefficient de charge minimale d'une butée], [$k_"min"$], [0,0016 #defaut]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Durée requise, en millions de tours], [$L$], [16,57]),
  ([Exposant de durée (contact ponctuel)], [$p$], [3]),
  ([Facteur radial], [$X$], [0]),
  ([Facteur axial], [$Y$], [1]),
  ([Charge dynamique équivalente], [$P$], [7 884 N]),
  ([Charge statique équivalente], [$P_"0"$], [7 884 N]),
  ([Durée nominale, en millions de tours], [$L_"10"$], [66,87]),
  ([Durée nominale, atteinte par 90 % des roulements], [$L_"10h"$], [12 920 h]),
  ([Charge dynamique de base nécessaire], [$C_"requis"$], [20 100 N]),
  ([Sécurité statique], [$s_"0"$], [11,61]),
  ([Charge axiale en dessous de laquelle les éléments roulants glissent], [$F_"a,min"$], [146,4 N]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#verification(true, [Durée de vie], [62,8 %])[
  $ C ≥ C_"requis"" soit ""32 kN" ≥ "20,10 kN" $
] <butee-duree-de-vie>

#verification(true, [Charge statique], [8,6 %])[
  $ s_"0" ≥ s_"0,min"" soit ""11,61" ≥ 1 $
] <butee-charge-statique>

#hypothese[Le coefficient de charge minimale ne vient pas d'une norme, mais d'une étude de treuil (O. Djaïd, 1981) : il est à confirmer chez le fabricant.]

#verification(true, [Charge minimale], [2,2 %])[
  $ F_"a" ≥ F_"a,min"" soit ""6 516 N" ≥ "146,4 N" $
] <butee-charge-minimale>

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

= Assemblages <assemblages>

Le cône de l'embrayage coulisse sous charge, ce qui limite la pression à 20 MPa : ni une clavette ni des cannelures taillées dans l'arbre du réducteur n'y suffisent sur 90 mm. Il coulisse donc sur un manchon cannelé, lui-même claveté à demeure.

#donnees(
  ([Longueur disponible pour le moyeu], [$l_"m"$], [90 mm]),
)

== Clavette du manchon <clavette>

#donnees(
  ([Conditions de service], [], [chaîne.arbre3]),
  ([Diamètre de l'arbre], [$d$], [55 mm]),
  ([Hauteur qui porte], [], [demi hauteur]),
  ([Longueur portante, sans les bouts arrondis], [$l$], [$l_"m" = "90 mm"$]),
  ([Pression admissible], [$p_"adm"$], [$p_"f" = "130 MPa"$]),
  ([Cisaillement admissible], [$τ_"adm"$], [420 MPa]),
)

#source[Clavette parallèle : cisaillement moyen, et matage sur la moitié de la hauteur ou sur le flanc du moyeu]

#hypothese[La pression est uniforme sur la longueur portante de la clavette.]

#etape[Couple corrigé par le facteur de service][
  $ C = C_"c,chaîne.arbre3" = resultat("1 524 N·m") $
]

#source[DIN 6885\-1, sections des clavettes parallèles et profondeurs des rainures]

#etape[Largeur normalisée][
  $ b = b_"DIN" (d) = resultat("16 mm") $
]

#etape[Hauteur normalisée][
  $ h = h_"DIN" (d) = resultat("10 mm") $
]

#etape[Profondeur de la rainure de l'arbre][
  $ t_"1" = t_"1,DIN" (d) = resultat("6 mm") $
]

#etape[Profondeur de la rainure du moyeu][
  $ t_"2" = t_"2,DIN" (d) = resultat("4,3 mm") $
]

#etape[Effort sur la clavette][
  $ F = frac(2 dot C, d) = frac(2 × "1 524 N·m", "55 mm") = resultat("55 420 N") $
]

#etape[Longueur nécessaire au cisaillement][
  $ l_"cisaillement" = frac(F, b dot τ_"adm") = frac("55 420 N", "16 mm" × "420 MPa") = resultat("8,247 mm") $
]

#etape[Longueur nécessaire au matage][
  $ l_"matage" = frac(2 dot F, h dot p_"adm") = frac(2 × "55 420 N", "10 mm" × "130 MPa") = resultat("85,26 mm") $
]

#verification(true, [Cisaillement de la clavette], [9,2 %])[
  $ l ≥ l_"cisaillement"" soit ""90 mm" ≥ "8,247 mm" $
] <clavette-cisaillement-de-la-clavette>

#verification(true, [Matage de la clavette], [94,7 %])[
  $ l ≥ l_"matage"" soit ""90 mm" ≥ "85,26 mm" $
] <clavette-matage-de-la-clavette>

#hypothese[Ce calcul ne couvre pas : éclatement du moyeu ; fatigue de l'arbre à la rainure.]

== Cannelures du cône <cannelures>

#donnees(
  ([Conditions de service], [], [chaîne.arbre3]),
  ([Diamètre intérieur], [$d$], [82 mm]),
  ([Série de l'ISO 14], [], [moyenne]),
  ([Chanfrein des dents, sur l'arbre comme dans le moyeu], [$c$], [0,5 mm]),
  ([Part des flancs qui porte], [$k$], [0,75 #defaut]),
  ([Longueur en prise], [$l$], [$l_"m" = "90 mm"$]),
  ([Pression admissible], [$p_"adm"$], [$p_"c" = "20 MPa"$]),
)

#source[Cannelures à flancs parallèles : pression moyenne sur les flancs, au rayon moyen]

#source[ISO 14, dimensions des cannelures cylindriques à flancs parallèles]

#etape[Diamètre extérieur normalisé][
  $ D = D_"moyenne" (d) = resultat("92 mm") $
]

#etape[Nombre de cannelures][
  $ n = n_"ISO" (d) = resultat(10) $
]

#etape[Largeur d'une cannelure][
  $ B = B_"ISO" (d) = resultat("12 mm") $
]

#etape[Couple corrigé par le facteur de service][
  $ C = C_"c,chaîne.arbre3" = resultat("1 524 N·m") $
]

#etape[Surface portante par unité de longueur, toutes dents réunies][
  $ s = k dot n dot (frac(D - d, 2) - 2 dot c) = "0,75" × 10 × (frac("92 mm" - "82 mm", 2) - 2 × "0,5 mm") = resultat("30 mm"^"2""/mm") $
]

#etape[Effort tangentiel au rayon moyen][
  $ F = frac(4 dot C, D + d) = frac(4 × "1 524 N·m", "92 mm" + "82 mm") = resultat("35 030 N") $
]

#etape[Longueur nécessaire][
  $ l_"min" = frac(F, s dot p_"adm") = frac("35 030 N", "30 mm"^"2""/mm" × "20 MPa") = resultat("58,39 mm") $
]

#etape[Pression sur les flancs][
  $ p = frac(F, s dot l) = frac("35 030 N", "30 mm"^"2""/mm" × "90 mm") = resultat("12,98 MPa") $
]

#verification(true, [Matage des cannelures], [64,9 %])[
  $ l ≥ l_"min"" soit ""90 mm" ≥ "58,39 mm" $
] <cannelures-matage-des-cannelures>

#hypothese[Ce calcul ne couvre pas : usure de contact ; éclatement du moyeu ; torsion de l'arbre à fond de cannelure.]

== Goupilles de la poulie de frein <poulie>

#donnees(
  ([Couple transmis], [$C$], [$C_"c,chaîne.arbre3" = "1 524 N·m"$]),
  ([Diamètre du cercle où les goupilles sont cisaillées], [$D$], [160 mm]),
  ([Nombre de goupilles comptées comme portantes], [$n$], [1 #defaut]),
  ([Sections cisaillées par goupille], [$n_"s"$], [1 #defaut]),
  ([Diamètre de la goupille], [$d$], [11 mm]),
  ([Longueur portante par section, dans la pièce la plus mince], [$l$], [15 mm]),
  ([Charge de rupture d'une section au cisaillement], [$F_"r"$], [80 kN]),
  ([Coefficient de sécurité à la rupture], [$s$], [4]),
  ([Pression admissible], [$p_"adm"$], [$p_"f" = "130 MPa"$]),
)

#source[Goupille ou pion ajusté : cisaillement moyen et pression diamétrale]

#hypothese[Les goupilles sont ajustées sans jeu : leur flexion est négligée.]

#etape[Effort sur une section][
  $ F = frac(2 dot C, n dot n_"s" dot D) = frac(2 × "1 524 N·m", 1 × 1 × "160 mm") = resultat("19 050 N") $
]

#etape[Cisaillement moyen][
  $ τ = frac(4 dot F, π dot d^"2") = frac(4 × "19 050 N", π × ("11 mm")^"2") = resultat("200,5 MPa") $
]

#verification(true, [Rupture de la goupille], [95,3 %])[
  $ s dot F ≤ F_"r" $
  $ s dot F = 4 × "19 050 N" = "76,20 kN" $
  $ "76,20 kN" ≤ "80 kN" $
] <poulie-rupture-de-la-goupille>

#etape[Longueur portante nécessaire][
  $ l_"min" = frac(F, d dot p_"adm") = frac("19 050 N", "11 mm" × "130 MPa") = resultat("13,32 mm") $
]

#verification(true, [Matage de la goupille], [88,8 %])[
  $ l ≥ l_"min"" soit ""15 mm" ≥ "13,32 mm" $
] <poulie-matage-de-la-goupille>

#hypothese[Ce calcul ne couvre pas : flexion et fatigue de la goupille.]

== Goupilles de la couronne <couronne>

#donnees(
  ([Couple transmis], [$C$], [$C_"max,tambour" = "5 411 N·m"$]),
  ([Diamètre du cercle où les goupilles sont cisaillées], [$D$], [420 mm]),
  ([Nombre de goupilles comptées comme portantes], [$n$], [1 #defaut]),
  ([Sections cisaillées par goupille], [$n_"s"$], [1 #defaut]),
  ([Diamètre de la goupille], [$d$], [14 mm]),
  ([Longueur portante par section, dans la pièce la plus mince], [$l$], [$e_"f" = "20 mm"$]),
  ([Charge de rupture d'une section au cisaillement], [$F_"r"$], [105 kN]),
  ([Coefficient de sécurité à la rupture], [$s$], [$s_"poulie" = 4$]),
  ([Pression admissible], [$p_"adm"$], [$p_"f" = "130 MPa"$]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Effort sur une section], [$F$], [25 770 N]),
  ([Cisaillement moyen], [$τ$], [167,4 MPa]),
  ([Longueur portante nécessaire], [$l_"min"$], [14,16 mm]),
)

#source[Goupille ou pion ajusté : cisaillement moyen et pression diamétrale]

#hypothese[Les goupilles sont ajustées sans jeu : leur flexion est négligée.]

#verification(true, [Rupture de la goupille], [98,2 %])[
  $ s dot F ≤ F_"r" $
  $ s dot F = 4 × "25 770 N" = "103,1 kN" $
  $ "103,1 kN" ≤ "105 kN" $
] <couronne-rupture-de-la-goupille>

#verification(true, [Matage de la goupille], [70,8 %])[
  $ l ≥ l_"min"" soit ""20 mm" ≥ "14,16 mm" $
] <couronne-matage-de-la-goupille>

#hypothese[Ce calcul ne couvre pas : flexion et fatigue de la goupille.]

= Cotes corrigées <cotes-corrigees>

#annonce[L'étude d'origine manquait six vérifications. Voici ce qui change :]

- #strong[Virole]; : 22 mm au lieu de 20 mm, pour 20,74 mm nécessaires (#ref(<virole>);).
- #strong[Moteur]; : 15 kW au lieu de 11 kW, pour 12,45 kW demandés sur la dernière couche (#ref(<moteur>);).
- #strong[Frein]; : bande de 60 mm au lieu de 35 mm, la pression étant vérifiée à son maximum et non en moyenne (#ref(<frein>);).
- #strong[Roulement à aiguilles]; : 3 000 daN admissibles au lieu de 2 000 daN, pour 2 765 daN (#ref(<aiguilles>);).
- #strong[Clavette]; : elle ne coulisse plus (#ref(<clavette>);).
- #strong[Cannelures]; : 10 dents de 82 mm à 92 mm, au lieu de 8 dents de 56 à 62 mm (#ref(<cannelures>);).

#intertitre[Bibliographie]
#enum(
  numbering: "[1]",
  [Câble en acier : charge de rupture rapportée à la plus forte traction (#ref(<cable>);)],
  [Tambour de treuil : diamètre d'enroulement, capacité en couches superposées et garde des flasques (#ref(<tambour>);)],
  [Virole de tambour : cylindre épais de Lamé sous le serrage des spires, corrigé pour 2 à 4 couches (#ref(<virole>);)],
  [O. Djaïd, étude d'un treuil de chantier, École nationale polytechnique d'Alger, 1981 : coefficients de couches (#ref(<virole>);)],
  [ISO 4308\-1 et FEM 1.001, coefficients de choix des câbles et des diamètres d'enroulement (#ref(<renvoi>);)],
  [Guide-câble à vis à filets croisés : le chariot avance d'un pas de câble par tour de tambour (#ref(<guide>);)],
  [Cinématique d'un tambour à plusieurs couches, à fréquence de rotation constante (#ref(<levage>);)],
  [CEI 60034\-1, services S1 et S3 ; CEI 60072\-1, puissances normalisées (#ref(<moteur>);)],
  [Accouplement élastique : couple nominal du fabricant, comparé au couple multiplié par le facteur de service (#ref(<accouplement>);)],
  [Réducteur du commerce : capacités du fabricant, comparées aux efforts multipliés par le facteur de service (#ref(<reducteur>);)],
  [Chaîne cinématique en régime établi : chaque étage divise la vitesse par son rapport et multiplie la puissance par son rendement (#ref(<chaine>);)],
  [Embrayage conique : frottement de Coulomb ramené au rayon moyen (usure uniforme) (#ref(<embrayage>);)],
  [Frein à bande : formule d'Euler et Eytelwein pour un lien souple sur un tambour (#ref(<frein>);)],
  [Engrenages cylindriques à développante : géométrie selon ISO 21771, crémaillère de référence selon ISO 53 (#ref(<denture>);)],
  [Formules d'avant-projet des cours de construction mécanique : dent assimilée à une poutre encastrée, facteur de pression (#ref(<denture-resistance-par-les-formules-d-avant-projet>);)],
  [Volumes des solides élémentaires (#ref(<masses>);)],
  [EN 10025\-2, résistances de l'acier S355 (#ref(<acier>);)],
  [Statique et théorie des poutres ; moment idéal de Tresca ou de von Mises (#ref(<axe>);, #ref(<fusee>);)],
  [ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN (#ref(<paliers>);, #ref(<aiguilles>);, #ref(<billes>);, #ref(<butee>);)],
  [Œil de chape traité en anneau épais sous pression intérieure (Lamé) (#ref(<chape>);)],
  [Flexion, torsion et traction d'une section circulaire ; critères de Tresca et de von Mises (#ref(<pied-resistance-statique>);)],
  [Clavette parallèle : cisaillement moyen, et matage sur la moitié de la hauteur ou sur le flanc du moyeu (#ref(<clavette>);)],
  [DIN 6885\-1, sections des clavettes parallèles et profondeurs des rainures (#ref(<clavette>);)],
  [Cannelures à flancs parallèles : pression moyenne sur les flancs, au rayon moyen (#ref(<cannelures>);)],
  [ISO 14, dimensions des cannelures cylindriques à flancs parallèles (#ref(<cannelures>);)],
  [Goupille ou pion ajusté : cisaillement moyen et pression diamétrale (#ref(<poulie>);, #ref(<couronne>);)],
)

#intertitre[Liste des symboles]
#notations(
  ([$a$], [Distance du câble à la barre de guidage], [mm]),
  ([$a$], [Entraxe], [mm]),
  ([$B$], [Largeur], [mm]),
  ([$B$], [Largeur d'une cannelure], [mm]),
  ([$b$], [Largeur de la garniture, le long de la génératrice], [mm]),
  ([$b$], [Largeur de la bande], [mm]),
  ([$b$], [Largeur de denture], [mm]),
  ([$b$], [Largeur], [mm]),
  ([$b$], [Largeur normalisée], [mm]),
  ([$b_"min"$], [Largeur nécessaire], [mm]),
  ([$C$], [Couple sur la vis], [N·m]),
  ([$C$], [Couple au tambour], [N·m]),
  ([$C$], [Couple demandé], [N·m]),
  ([$C$], [Couple transmis], [N·m]),
  ([$C$], [Couple], [N·m]),
  ([$C$], [Couple corrigé par le facteur de service], [N·m]),
  ([$C$], [Charge dynamique de base], [kN]),
  ([$c$], [Course du chariot], [mm]),
  ([$c$], [Vide à fond de dent], [mm]),
  ([$c$], [Chanfrein des dents, sur l'arbre comme dans le moyeu], [mm]),
  ([$C_"0"$], [Charge statique de base], [kN]),
  ([$C_"1"$], [Couple à l'entrée], [N·m]),
  ([$C_"2"$], [Couple à la sortie], [N·m]),
  ([$C_"c"$], [Couple corrigé], [N·m]),
  ([$C_"max"$], [Couple sur la dernière couche], [N·m]),
  ([$c_"min"$], [Vide minimal à fond de dent], [mm]),
  ([$C_"n"$], [Couple nominal], [N·m]),
  ([$C_"n"$], [Couple nominal à la sortie], [N·m]),
  ([$C_"Q"$], [Couple de la charge au frein, sur la dernière couche et sans pertes], [N·m]),
  ([$C_"requis"$], [Charge dynamique de base nécessaire], [N]),
  ([$C_"s"$], [Couple à la sortie], [N·m]),
  ([$C_"u"$], [Limite de fatigue], [kN]),
  ([$D$], [Diamètre du tambour, sous le câble], [mm]),
  ([$D$], [Diamètre extérieur de la virole], [mm]),
  ([$D$], [Diamètre d'enroulement, à l'axe du câble], [mm]),
  ([$D$], [Diamètre de la poulie], [mm]),
  ([$D$], [Diamètre extérieur], [mm]),
  ([$D$], [Diamètre], [mm]),
  ([$D$], [Diamètre extérieur de l'œil], [mm]),
  ([$D$], [Diamètre extérieur normalisé], [mm]),
  ([$D$], [Diamètre du cercle où les goupilles sont cisaillées], [mm]),
  ([$d$], [Diamètre du câble], [mm]),
  ([$d$], [Diamètre de la pièce au traitement], [mm]),
  ([$d$], [Alésage], [mm]),
  ([$d$], [Alésage de l'œil], [mm]),
  ([$d$], [Diamètre], [mm]),
  ([$d$], [Diamètre de l'arbre], [mm]),
  ([$d$], [Diamètre intérieur], [mm]),
  ([$d$], [Diamètre de la goupille], [mm]),
  ([$D_"1"$], [Diamètre d'enroulement de la première couche], [mm]),
  ([$d_"1"$], [Diamètre primitif de la roue 1], [mm]),
  ([$d_"2"$], [Diamètre primitif de la roue 2], [mm]),
  ([$d_"a1"$], [Diamètre de tête de la roue 1], [mm]),
  ([$d_"a2"$], [Diamètre de tête de la roue 2], [mm]),
  ([$d_"arbre"$], [Alésage], [mm]),
  ([$d_"b1"$], [Diamètre de base de la roue 1], [mm]),
  ([$d_"b2"$], [Diamètre de base de la roue 2], [mm]),
  ([$D_"c"$], [Diamètre d'enroulement], [mm]),
  ([$D_"f"$], [Diamètre des flasques], [mm]),
  ([$D_"f,min"$], [Diamètre minimal des flasques], [mm]),
  ([$d_"f1"$], [Diamètre de pied de la roue 1], [mm]),
  ([$d_"f2"$], [Diamètre de pied de la roue 2], [mm]),
  ([$D_"i"$], [Diamètre intérieur maximal], [mm]),
  ([$D_"m"$], [Diamètre moyen du cône], [mm]),
  ([$D_"m"$], [Diamètre moyen], [mm]),
  ([$D_"min"$], [Diamètre minimal], [mm]),
  ([$D_"min"$], [Diamètre d'enroulement minimal], [mm]),
  ([$d_"min"$], [Diamètre minimal, celui du solide d'égale résistance à cette section], [mm]),
  ([$d_"t"$], [Diamètre de l'axe], [mm]),
  ([$D_"z"$], [Diamètre d'enroulement de la dernière couche], [mm]),
  ([$E$], [Module d'Young], [MPa]),
  ([$e$], [Épaisseur de la virole, sous le câble], [mm]),
  ([$e$], [Épaisseur de la paroi], [mm]),
  ([$e$], [Épaisseur radiale], [mm]),
  ([$e$], [Limite du rapport des charges], []),
  ([$e$], [Épaisseur d'une joue], [mm]),
  ([$e_"f"$], [Épaisseur des flasques], [mm]),
  ([$e_"min"$], [Épaisseur nécessaire], [mm]),
  ([$F$], [Effort sur l'axe], [N]),
  ([$F$], [Poussée latérale], [N]),
  ([$F$], [Résultante sur l'arbre], [N]),
  ([$F$], [Effort sur la clavette], [N]),
  ([$F$], [Effort tangentiel au rayon moyen], [N]),
  ([$F$], [Effort sur une section], [N]),
  ([$f$], [Coefficient de frottement des garnitures], []),
  ([$f$], [Coefficient de frottement], []),
  ([$f$], [Facteur de charge], []),
  ([$f_"0"$], [Facteur de calcul du fabricant], []),
  ([$F_"a"$], [Effort axial pour maintenir l'embrayage], [N]),
  ([$F_"a"$], [Effort axial], [N]),
  ([$F_"a"$], [Charge axiale (aucune n'est donnée)], [N]),
  ([$F_"a"$], [Charge axiale], [N]),
  ([$F_"a,d"$], [Effort pour débrayer : à cet angle, le cône reste coincé], [N]),
  ([$F_"a,e"$], [Effort axial pour embrayer à l'arrêt], [N]),
  ([$F_"a,min"$], [Charge axiale en dessous de laquelle les éléments roulants glissent], [N]),
  ([$F_"d"$], [Effort sur la dent], [N]),
  ([$F_"n"$], [Effort normal sur la garniture], [N]),
  ([$F_"r"$], [Charge de rupture minimale], [daN]),
  ([$F_"r"$], [Effort radial], [N]),
  ([$F_"r"$], [Charge radiale], [N]),
  ([$F_"r"$], [Charge de rupture d'une section au cisaillement], [kN]),
  ([$f_"r"$], [Facteur de charge des roulements], []),
  ([$F_"r,A"$], [Charge radiale sur l'appui A], [N]),
  ([$F_"r,B"$], [Charge radiale sur l'appui B], [N]),
  ([$F_"req"$], [Charge de rupture nécessaire], [kN]),
  ([$F_"t"$], [Effort tangentiel, au primitif], [N]),
  ([$F_"t"$], [Effort tangentiel de la charge sur la couronne], [N]),
  ([$F_"y,A"$], [Réaction de l'appui A], [N]),
  ([$F_"y,B"$], [Réaction de l'appui B], [N]),
  ([$F_"y,dent"$], [Composante suivant y (dent)], [N]),
  ([$F_"y,F1"$], [Composante suivant y (F1)], [N]),
  ([$F_"y,F2"$], [Composante suivant y (F2)], [N]),
  ([$F_"y,O"$], [Réaction de l'appui O], [N]),
  ([$F_"y,poids"$], [Composante suivant y (poids)], [N]),
  ([$F_"z,A"$], [Réaction de l'appui A], [N]),
  ([$F_"z,B"$], [Réaction de l'appui B], [N]),
  ([$F_"z,dent"$], [Composante suivant z (dent)], [N]),
  ([$F_"z,Q1"$], [Composante suivant z (Q1)], [daN]),
  ([$F_"z,Q2"$], [Composante suivant z (Q2)], [daN]),
  ([$nom("FM")$], [Facteur de marche], [%]),
  ([$nom("FM")_"n"$], [Classe de service, la première qui couvre ce facteur], [%]),
  ([$G$], [Module de cisaillement], [MPa]),
  ([$g$], [Accélération de la pesanteur], [m/s²]),
  ([$g$], [Pesanteur], [m/s²]),
  ([$g_"1"$], [Longueur de conduite, du point primitif à la tête de la roue 1], [mm]),
  ([$g_"1max"$], [Longueur disponible jusqu'au bas de la développante de la roue 2], [mm]),
  ([$g_"2"$], [Longueur de conduite, du point primitif à la tête de la roue 2], [mm]),
  ([$g_"2max"$], [Longueur disponible jusqu'au bas de la développante de la roue 1], [mm]),
  ([$h$], [Hauteur normalisée], [mm]),
  ([$H_"1"$], [Rapport d'enroulement minimal], []),
  ([$H_"2"$], [Majoration pour le parcours et le type du câble], []),
  ([$h_"aP"$], [Saillie, hors déport], [mm]),
  ([$h_"fP"$], [Creux de la crémaillère], [mm]),
  ([$h_"l"$], [Hauteur du flanc droit de l'outil, sous sa ligne de référence], [mm]),
  ([$i$], [Rapport de réduction], []),
  ([$i$], [Rapport], []),
  ([$i$], [Rapport global], []),
  ([$i$], [Rapport de transmission], []),
  ([$i_"v"$], [Rapport visé], []),
  ([$K$], [Facteur de service], []),
  ([$k$], [Rapport des tensions], []),
  ([$k$], [Coefficient de largeur], []),
  ([$k$], [Part des flancs qui porte], []),
  ([$K_"0"$], [Facteur de pression, le même pour les deux roues], [MPa]),
  ([$k_"f"$], [Garde des flasques, en diamètres de câble], []),
  ([$k_"min"$], [Coefficient de charge minimale d'une butée], []),
  ([$K_"s"$], [Facteur de service], []),
  ([$K_"t"$], [Coefficient de concentration en flexion], []),
  ([$K_"ts"$], [Concentration en torsion, prise égale à celle de flexion faute de valeur], []),
  ([$k_"W1"$], [Nombre de dents à prendre pour mesurer la roue 1], []),
  ([$k_"W2"$], [Nombre de dents à prendre pour mesurer la roue 2], []),
  ([$L$], [Longueur utile de câble], [m]),
  ([$L$], [Longueur du câble], [m]),
  ([$L$], [Longueur d'enroulement], [mm]),
  ([$L$], [Longueur], [mm]),
  ([$L$], [Longueur ou épaisseur], [mm]),
  ([$L$], [Durée requise, en millions de tours], []),
  ([$l$], [Longueur portante, sans les bouts arrondis], [mm]),
  ([$l$], [Longueur en prise], [mm]),
  ([$l$], [Longueur portante par section, dans la pièce la plus mince], [mm]),
  ([$L_"10"$], [Durée nominale, en millions de tours], []),
  ([$L_"10h"$], [Durée nominale, atteinte par 90 % des roulements], [h]),
  ([$L_"c"$], [Longueur utile de câble, par brin], [m]),
  ([$L_"c"$], [Longueur utile de câble], [m]),
  ([$l_"cisaillement"$], [Longueur nécessaire au cisaillement], [mm]),
  ([$L_"h"$], [Durée de vie des roulements], [h]),
  ([$L_"h"$], [Durée de vie requise], [h]),
  ([$l_"m"$], [Longueur disponible pour le moyeu], [mm]),
  ([$l_"matage"$], [Longueur nécessaire au matage], [mm]),
  ([$l_"min"$], [Longueur nécessaire], [mm]),
  ([$l_"min"$], [Longueur portante nécessaire], [mm]),
  ([$L_"t"$], [Portée entre paliers], [mm]),
  ([$M$], [Couple de basculement sur la barre], [N·m]),
  ([$m$], [Masse], [kg]),
  ([$m$], [Masse totale], [kg]),
  ([$M_"f"$], [Moment fléchissant résultant], [N·m]),
  ([$M_"f"$], [Moment fléchissant], [N·m]),
  ([$M_"i,max"$], [Moment idéal selon Tresca], [N·m]),
  ([$m_"n"$], [Module normal], [mm]),
  ([$M_"t"$], [Moment de torsion], [N·m]),
  ([$m_"t"$], [Module apparent, la denture étant droite], [mm]),
  ([$M_"t,adm"$], [Couple admissible en torsion seule], [N·m]),
  ([$M_"t,adm,f"$], [Couple admissible avec cette contrainte normale], [N·m]),
  ([$M_"xy"$], [Moment fléchissant dans le plan xy], [N·m]),
  ([$M_"xz"$], [Moment fléchissant dans le plan xz], [N·m]),
  ([$M_"z,O"$], [Moment d'encastrement], [N·m]),
  ([$N$], [Fréquence de rotation du tambour], [tr/min]),
  ([$N$], [Fréquence de rotation], [tr/min]),
  ([$N$], [Fréquence de rotation au freinage], [tr/min]),
  ([$n$], [Nombre de spires par couche], []),
  ([$n$], [Nombre de pièces (négatif pour un évidement)], []),
  ([$n$], [Nombre de joues qui se partagent l'effort], []),
  ([$n$], [Nombre de cannelures], []),
  ([$n$], [Nombre de goupilles comptées comme portantes], []),
  ([$n_"0"$], [Spires qui restent sur le tambour], []),
  ([$N_"1"$], [Fréquence de rotation à l'entrée], [tr/min]),
  ([$N_"2"$], [Fréquence de rotation à la sortie], [tr/min]),
  ([$n_"min"$], [Spires nécessaires par couche], []),
  ([$N_"s"$], [Fréquence de rotation à la sortie], [tr/min]),
  ([$n_"s"$], [Sections cisaillées par goupille], []),
  ([$n_"t"$], [Nombre de brins enroulés côte à côte], []),
  ([$N_"v"$], [Fréquence de rotation visée à la sortie], [tr/min]),
  ([$P$], [Poids du câble], [N]),
  ([$P$], [Puissance demandée au moteur], [kW]),
  ([$P$], [Puissance], [kW]),
  ([$P$], [Poids], [N]),
  ([$P$], [Charge dynamique équivalente], [N]),
  ([$p$], [Pas d'enroulement, à spires jointives], [mm]),
  ([$p$], [Pas d'enroulement], [mm]),
  ([$p$], [Pression moyenne], [MPa]),
  ([$p$], [Exposant de durée (contact ponctuel)], []),
  ([$p$], [Pression diamétrale], [MPa]),
  ([$p$], [Exposant de durée (contact linéaire)], []),
  ([$p$], [Pression sur les flancs], [MPa]),
  ([$P_"0"$], [Charge statique équivalente], [N]),
  ([$P_"1"$], [Puissance à l'entrée], [kW]),
  ([$P_"2"$], [Puissance à la sortie], [kW]),
  ([$P_"adm"$], [Charge admissible donnée par le fabricant], [daN]),
  ([$p_"adm"$], [Pression admissible], [MPa]),
  ([$P_"c"$], [Puissance corrigée], [kW]),
  ([$p_"c"$], [Pression admissible dans un assemblage qui coulisse], [MPa]),
  ([$p_"f"$], [Pression admissible dans un assemblage fixe], [MPa]),
  ([$p_"g"$], [Pression admissible sur les garnitures], [MPa]),
  ([$p_"h"$], [Pas hélicoïdal de la vis], [mm]),
  ([$P_"max"$], [Puissance la plus grande], [kW]),
  ([$p_"max"$], [Pression la plus forte, du côté du brin tendu], [MPa]),
  ([$P_"n"$], [Puissance nominale du moteur adopté], [kW]),
  ([$P_"req"$], [Puissance nominale nécessaire, dans cette classe], [kW]),
  ([$P_"s"$], [Puissance à la sortie], [kW]),
  ([$P_"t"$], [Poids du tambour garni de son câble], [N]),
  ([$Q$], [Charge, crochet compris], [daN]),
  ([$q$], [Puissance dissipée par unité de surface], [kW/m²]),
  ([$q_"adm"$], [Puissance admissible par unité de surface], [kW/m²]),
  ([$R$], [Effort sur la chape], [N]),
  ([$r$], [Rayon de la gorge], [mm]),
  ([$r$], [Tours de vis par tour de tambour], []),
  ([$R_"e"$], [Limite d'élasticité], [MPa]),
  ([$R_"m"$], [Résistance à la traction], [MPa]),
  ([$R_"r"$], [Classe de résistance des fils], [MPa]),
  ([$S$], [Traction la plus forte dans le câble], [daN]),
  ([$S$], [Traction du câble], [daN]),
  ([$S$], [Surface de frottement], [mm²]),
  ([$s$], [Coefficient de sécurité des pièces en acier], []),
  ([$s$], [Coefficient de sécurité], []),
  ([$s$], [Sécurité statique], []),
  ([$s$], [Surface portante par unité de longueur, toutes dents réunies], [mm²/mm]),
  ([$s$], [Coefficient de sécurité à la rupture], []),
  ([$s_"0"$], [Sécurité statique], []),
  ([$s_"0,min"$], [Sécurité statique requise], []),
  ([$s_"1"$], [Épaisseur normale au primitif de la roue 1], [mm]),
  ([$s_"2"$], [Épaisseur normale au primitif de la roue 2], [mm]),
  ([$s_"a1"$], [Épaisseur normale en tête de la roue 1], [mm]),
  ([$s_"a2"$], [Épaisseur normale en tête de la roue 2], [mm]),
  ([$s_"min"$], [Épaisseur minimale en tête], [mm]),
  ([$s_"req"$], [Sécurité requise], []),
  ([$T$], [Tension du brin tendu], [N]),
  ([$T$], [Effort sur la dent, dans le plan normal], [N]),
  ([$t$], [Durée d'enroulement, au diamètre moyen des couches], [min]),
  ([$t$], [Tension du brin mou], [N]),
  ([$t_"1"$], [Profondeur de la rainure de l'arbre], [mm]),
  ([$t_"2"$], [Profondeur de la rainure du moyeu], [mm]),
  ([$t_"a"$], [Temps d'accrochage], [min]),
  ([$t_"m"$], [Temps de marche par cycle], [min]),
  ([$t_"r"$], [Temps de repos par cycle], [min]),
  ([$V$], [Vitesse de levage sur la première couche], [m/min]),
  ([$V$], [Vitesse du câble], [m/min]),
  ([$v$], [Vitesse au primitif], [m/s]),
  ([$V_"1"$], [Vitesse du câble sur la première couche], [m/min]),
  ([$V_"d"$], [Vitesse de descente], [km/h]),
  ([$V_"max"$], [Vitesse la plus grande], [m/min]),
  ([$W$], [Module de flexion], [mm³]),
  ([$w$], [Poids par mètre], [daN/m]),
  ([$W_"1"$], [Écartement sur ces dents, sans jeu], [mm]),
  ([$W_"2"$], [Écartement sur ces dents, sans jeu], [mm]),
  ([$X$], [Facteur radial], []),
  ([$x_"1"$], [Coefficient de déport de la roue 1], []),
  ([$x_"2"$], [Coefficient de déport de la roue 2], []),
  ([$x_"c"$], [Abscisse de la couronne, et de la première spire], [mm]),
  ([$x_"f"$], [Abscisse de la poulie de frein], [mm]),
  ([$x_"p"$], [Abscisse du pignon], [mm]),
  ([$x_"poids"$], [Abscisse (poids)], [mm]),
  ([$x_"s"$], [Abscisse de la dernière spire], [mm]),
  ([$Y$], [Facteur axial], []),
  ([$z$], [Nombre de couches], []),
  ([$z_"1"$], [Nombre de dents de la roue 1], []),
  ([$z_"2"$], [Nombre de dents de la roue 2], []),
  ([$z_"min1"$], [Nombre de dents limite de la roue 1, au taillage par crémaillère], []),
  ([$z_"min2"$], [Nombre de dents limite de la roue 2], []),
  ([$z_"n1"$], [Nombre de dents virtuel de la roue 1], []),
  ([$z_"n2"$], [Nombre de dents virtuel de la roue 2], []),
  ([$Z_"p"$], [Coefficient de sécurité], []),
  ([$z_"Σ"$], [Somme des nombres de dents], []),
  ([$α$], [Demi-angle au sommet], [°]),
  ([$α_"a1"$], [Angle d'incidence en tête de la roue 1], [°]),
  ([$α_"a2"$], [Angle d'incidence en tête de la roue 2], [°]),
  ([$α_"n"$], [Angle de pression normal], [°]),
  ([$α_"t"$], [Angle de pression apparent], [°]),
  ([$α_"w"$], [Angle de pression de fonctionnement], [°]),
  ([$β$], [Angle d'hélice], [°]),
  ([$β_"b"$], [Angle d'hélice de base], [°]),
  ([$γ$], [Angle de déflexion du câble, de chaque côté], [°]),
  ([$δ$], [Écart sur la vitesse de sortie], [%]),
  ([$δ_"adm"$], [Écart admis sur la vitesse de sortie], [%]),
  ([$ε_"min"$], [Rapport de conduite minimal], []),
  ([$ε_"α"$], [Rapport de conduite apparent], []),
  ([$ε_"β"$], [Rapport de recouvrement], []),
  ([$ζ$], [Coefficient de couches], []),
  ([$η$], [Rendement de la vis], []),
  ([$η$], [Rendement global, avec trois paires de paliers], []),
  ([$η$], [Rendement, du moteur au câble], []),
  ([$η$], [Rendement], []),
  ([$η$], [Rendement, sans glissement], []),
  ([$η$], [Rendement global], []),
  ([$η_"e"$], [Rendement de l'engrenage nu], []),
  ([$η_"p"$], [Rendement d'une paire de paliers], []),
  ([$η_"r"$], [Rendement des engrenages du réducteur], []),
  ([$θ$], [Angle d'enroulement], [°]),
  ([$λ$], [Raideur d'une couche, rapportée à celle de la virole], []),
  ([$ρ$], [Masse volumique], [kg/m³]),
  ([$ρ_"0"$], [Masse volumique], [kg/m³]),
  ([$ρ_"fP"$], [Rayon de pied de la crémaillère], [mm]),
  ([$σ$], [Contrainte de compression], [MPa]),
  ([$σ$], [Contrainte circonférentielle au bord de l'alésage], [MPa]),
  ([$σ$], [Contrainte normale maximale], [MPa]),
  ([$σ_"0"$], [Contrainte au pied, calculée au couple], [MPa]),
  ([$σ_"0,adm"$], [Contrainte admissible au pied, pour le calcul au couple], [MPa]),
  ([$σ_"adm"$], [Contrainte admissible en compression], [MPa]),
  ([$σ_"adm"$], [Contrainte admissible], [MPa]),
  ([$σ_"D"$], [Limite d'endurance de l'acier des dentures], [MPa]),
  ([$σ_"f"$], [Contrainte nominale de flexion], [MPa]),
  ([$σ_"max"$], [Contrainte équivalente selon Tresca], [MPa]),
  ([$σ_"n"$], [Contrainte nominale de traction], [MPa]),
  ([$τ$], [Contrainte nominale de torsion], [MPa]),
  ([$τ$], [Cisaillement moyen], [MPa]),
  ([$τ_"adm"$], [Cisaillement admissible], [MPa]),
  ([$τ_"max"$], [Cisaillement maximal], [MPa]),
  ([$φ$], [Facteur de serrage de quatre couches], []),
  ([$ω$], [Vitesse angulaire], [rad/s]),
  ([$ω_"1"$], [Vitesse angulaire à l'entrée], [rad/s]),
)
