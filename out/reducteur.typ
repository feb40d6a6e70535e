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

#set document(title: "Réducteur à deux étages")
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
      [Réducteur à deux étages],
      [Entraînement de convoyeur],
    )
  },
  footer: context {
    set text(size: 8.5pt, fill: gris)
    [Indice A]
    h(1fr)
    [page #here().page() / #counter(page).final().first()]
  },
)

#grid(
  columns: (1fr, auto),
  align: horizon,
  text(size: 13pt, smallcaps[]),
  [],
)
#v(2fr)
#align(center)[
  #set par(justify: false)
  #text(size: 14pt, fill: gris, tracking: 0.08em, smallcaps[Note de calcul])
  #block(above: 2.2em, below: 2.2em, text(size: 26pt, fill: encre, weight: "bold")[Réducteur à deux étages])
  #text(size: 14pt)[Entraînement de convoyeur]
]
#v(2fr)
#cartouche(
  grid.cell(colspan: 4, champ[Projet][Entraînement de convoyeur]),
  champ[Auteur][],
  champ[Vérificateur][],
  champ[Indice][A],
  champ[Date][],
)
#verdict(true)[*#text(fill: vert)[✓] Les 41 vérifications sont satisfaites.*]
#v(1fr)
#pagebreak()

#intertitre[Synthèse des vérifications]
#synthese(
  (<c-diametre-de-la-petite-poulie>, true, [Diamètre de la petite poulie (C)], [$"125 mm" ≥ "90 mm"$], [72,0 %]),
  (<c-vitesse-maximale>, true, [Vitesse maximale (C)], [$"9,523 m/s" ≤ "42 m/s"$], [22,7 %]),
  (<c-puissance-transmise>, true, [Puissance transmise (C)], [$3 ≥ "2,992"$], [99,7 %]),
  (<e1-rapport-de-conduite>, true, [Rapport de conduite (E1)], [$"1,592" ≥ 1" et ""2,969" ≥ "1,1"$], [62,8 %]),
  (<e1-interference-de-taillage-roue-1>, true, [Interférence de taillage, roue 1 (E1)], [$23 ≥ 15$], [65,2 %]),
  (<e1-interference-de-taillage-roue-2>, true, [Interférence de taillage, roue 2 (E1)], [$82 ≥ 15$], [18,3 %]),
  (<e1-epaisseur-en-tete-de-dent>, true, [Épaisseur en tête de dent (E1)], [$"1,636 mm" ≥ "0,45 mm"$], [27,5 %]),
  (<e1-interference-de-fonctionnement>, true, [Interférence de fonctionnement (E1)], [$"5,177 mm" ≤ "6,295 mm"" et ""5,871 mm" ≤ "6,295 mm"$], [93,3 %]),
  (<e1-vide-a-fond-de-dent>, true, [Vide à fond de dent (E1)], [$"0,5625 mm" ≥ "0,225 mm"$], [40,0 %]),
  (<e1-module-en-flexion>, true, [Module, en flexion (E1)], [$"2,25 mm" ≥ "2,062 mm"$], [91,6 %]),
  (<iso1-pression-de-contact-roue-1>, true, [Pression de contact, roue 1 (ISO1)], [$"1,693" ≥ 1$], [59,1 %]),
  (<iso1-pression-de-contact-roue-2>, true, [Pression de contact, roue 2 (ISO1)], [$"1,748" ≥ 1$], [57,2 %]),
  (<iso1-flexion-au-pied-roue-1>, true, [Flexion au pied, roue 1 (ISO1)], [$"3,799" ≥ "1,4"$], [36,9 %]),
  (<iso1-flexion-au-pied-roue-2>, true, [Flexion au pied, roue 2 (ISO1)], [$"3,893" ≥ "1,4"$], [36,0 %]),
  (<e2-rapport-de-conduite>, true, [Rapport de conduite (E2)], [$"1,626" ≥ 1" et ""2,704" ≥ "1,1"$], [61,5 %]),
  (<e2-interference-de-taillage-roue-1>, true, [Interférence de taillage, roue 1 (E2)], [$23 ≥ 16$], [69,6 %]),
  (<e2-interference-de-taillage-roue-2>, true, [Interférence de taillage, roue 2 (E2)], [$67 ≥ 16$], [23,9 %]),
  (<e2-epaisseur-en-tete-de-dent>, true, [Épaisseur en tête de dent (E2)], [$"2,523 mm" ≥ "0,7 mm"$], [27,7 %]),
  (<e2-interference-de-fonctionnement>, true, [Interférence de fonctionnement (E2)], [$"8,122 mm" ≤ "9,965 mm"" et ""9,128 mm" ≤ "9,965 mm"$], [91,6 %]),
  (<e2-vide-a-fond-de-dent>, true, [Vide à fond de dent (E2)], [$"0,875 mm" ≥ "0,35 mm"$], [40,0 %]),
  (<e2-module-en-flexion>, true, [Module, en flexion (E2)], [$"3,5 mm" ≥ "3,090 mm"$], [88,3 %]),
  (<iso2-pression-de-contact-roue-1>, true, [Pression de contact, roue 1 (ISO2)], [$"1,769" ≥ 1$], [56,5 %]),
  (<iso2-pression-de-contact-roue-2>, true, [Pression de contact, roue 2 (ISO2)], [$"1,825" ≥ 1$], [54,8 %]),
  (<iso2-flexion-au-pied-roue-1>, true, [Flexion au pied, roue 1 (ISO2)], [$"3,975" ≥ "1,4"$], [35,2 %]),
  (<iso2-flexion-au-pied-roue-2>, true, [Flexion au pied, roue 2 (ISO2)], [$"4,136" ≥ "1,4"$], [33,9 %]),
  (<pignon-rapide-taille-dans-la-masse>, true, [Pignon rapide taillé dans la masse], [$"48,79 mm" ≥ "35 mm"$], [71,7 %]),
  (<pignon-lent-taille-dans-la-masse>, true, [Pignon lent taillé dans la masse], [$"74,21 mm" ≥ "45 mm"$], [60,6 %]),
  (<passage-de-la-roue-rapide-devant-l-arbre-de-sortie>, true, [Passage de la roue rapide devant l'arbre de sortie], [$"134,2 mm" ≤ "162,3 mm"$], [82,7 %]),
  (<passage-du-pignon-lent-devant-l-arbre-d-entree>, true, [Passage du pignon lent devant l'arbre d'entrée], [$"67,48 mm" ≤ "124,2 mm"$], [54,3 %]),
  (<ia-duree-de-vie>, true, [Durée de vie (IA)], [$"16,8 kN" ≥ "15,89 kN"$], [94,6 %]),
  (<ia-charge-statique>, true, [Charge statique (IA)], [$"5,173" ≥ 1$], [19,3 %]),
  (<ib-duree-de-vie>, true, [Durée de vie (IB)], [$"27 kN" ≥ "24,69 kN"$], [91,4 %]),
  (<ib-charge-statique>, true, [Charge statique (IB)], [$"8,709" ≥ 1$], [11,5 %]),
  (<iia-duree-de-vie>, true, [Durée de vie (IIA)], [$"55,3 kN" ≥ "35,97 kN"$], [65,0 %]),
  (<iia-charge-statique>, true, [Charge statique (IIA)], [$"4,621" ≥ 1$], [21,6 %]),
  (<iib-duree-de-vie>, true, [Durée de vie (IIB)], [$"55,3 kN" ≥ "40,89 kN"$], [73,9 %]),
  (<iib-charge-statique>, true, [Charge statique (IIB)], [$"4,065" ≥ 1$], [24,6 %]),
  (<iiia-duree-de-vie>, true, [Durée de vie (IIIA)], [$"30,7 kN" ≥ "20,01 kN"$], [65,2 %]),
  (<iiia-charge-statique>, true, [Charge statique (IIIA)], [$"6,546" ≥ 1$], [15,3 %]),
  (<iiib-duree-de-vie>, true, [Durée de vie (IIIB)], [$"30,7 kN" ≥ "29,93 kN"$], [97,5 %]),
  (<iiib-charge-statique>, true, [Charge statique (IIIB)], [$"2,864" ≥ 1$], [34,9 %]),
)

#reserver(60mm)
#intertitre[Sommaire]
#outline(title: none, depth: 2)

#intertitre[Hypothèses]
- Ce calcul ne couvre pas : couples de démarrage et de freinage. (#ref(<t-bilan>);)
- La longueur est prise dans une série usuelle de la section ; sa disponibilité est à confirmer chez le fabricant. (#ref(<c-longueur-et-entraxe>);)
- Faute du facteur d'arc du fabricant, on prend celui, prudent, des tables classiques. (#ref(<c-nombre-de-courroies>);)
- Les tensions en marche sont celles du couple nominal ; elles comprennent l'effet centrifuge, ce qui majore l'effort sur les arbres. (#ref(<c-tensions-et-effort-sur-les-arbres>);)
- Ce calcul ne couvre pas : durée de vie des courroies ; résistance des poulies. (#ref(<c-tensions-et-effort-sur-les-arbres>);)
- Les efforts sont ceux du couple corrigé par le facteur de service, sans frottement. (#ref(<e1-efforts>);, #ref(<e2>);)
- Ce calcul ne couvre pas : grippage et échauffement. (#ref(<e1-donnees-pour-le-dessin>);, #ref(<e2>);)
- Les facteurs de charge, de durée, de lubrification et de dimension sont des données : ils ne sont pas calculés ici. (#ref(<iso1>);, #ref(<iso2>);)
- Les jantes sont épaisses et les dents ne fléchissent que dans un sens ; le facteur de dent profonde est pris égal à 1. (#ref(<iso1-flexion-au-pied>);, #ref(<iso2>);)
- Ce calcul ne couvre pas : grippage et micropiqûres ; rupture d'une jante mince. (#ref(<iso1-flexion-au-pied>);, #ref(<iso2>);)
- Le couple du service est pris corrigé, avec un facteur de service de 1,25 ; les autres charges sont prises telles que données. (#ref(<i-modele>);, #ref(<ii-modele>);, #ref(<iii-modele>);)
- L'effort d'une courroie sur ses arbres est pris suivant la ligne des centres. (#ref(<i-p>);)
- Les deux roues d'un engrenage subissent le même effort ; les pertes ne réduisent que le couple de l'arbre mené. (#ref(<i-r>);, #ref(<ii-r1>);, #ref(<ii-r2>);, #ref(<iii-r>);)
- Le diamètre $d_"min"$ est celui d'un arbre plein, sans concentration de contrainte ; il néglige les efforts normal et tranchant. (#ref(<i-section-critique>);, #ref(<ii-section-critique>);, #ref(<iii-section-critique>);)
- Ce calcul ne couvre pas : flambage ; résonance de torsion et balourd. (#ref(<i-section-critique>);, #ref(<ii-section-critique>);, #ref(<iii-section-critique>);)
- Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements. (#ref(<ia>);, #ref(<ib>);, #ref(<iia>);, #ref(<iib>);, #ref(<iiia>);, #ref(<iiib>);)

= Moteur <m>

#donnees(
  ([Puissance], [$P$], [7,5 kW]),
  ([Fréquence de rotation], [$N$], [1 455 tr/min]),
  ([Durée de vie requise], [$L_"h"$], [12 000 h]),
  ([Facteur de service], [$K_"s"$], [1,25]),
)

#etape[Vitesse angulaire][
  $ ω = 2 dot π dot N = 2 × π × "1 455 tr/min" = resultat("152,4 rad/s") $
]

#etape[Couple][
  $ C = frac(P, ω) = frac("7,5 kW", "152,4 rad/s") = resultat("49,22 N·m") $
]

#etape[Puissance corrigée][
  $ P_"c" = K_"s" dot P = "1,25" × "7,5 kW" = resultat("9,375 kW") $
]

#etape[Couple corrigé][
  $ C_"c" = K_"s" dot C = "1,25" × "49,22 N·m" = resultat("61,53 N·m") $
]

= Chaîne cinématique <t>

#donnees(
  ([Service du moteur], [], [M]),
  ([Sens de rotation du moteur], [], [directe #defaut]),
)

#source[Chaîne cinématique en régime établi : chaque étage divise la vitesse par son rapport et multiplie la puissance par son rendement]

#etape[Facteur de service][
  $ K_"s" = K_"s,M" = resultat("1,25") $
]

#etape[Durée de vie requise][
  $ L_"h" = L_"h,M" = resultat("12 000 h") $
]

#illustration([Schéma cinématique], <t-schema>, image("reducteur.figures/t-schema.svg"))

== Courroie <t-courroie>

#donnees(
  ([Organe qui donne le rapport], [], [C]),
  ([Rendement], [$η$], [96 %]),
)

#etape[Rapport][
  $ i = i_"C" = resultat(2) $
]

#etape[Fréquence de rotation à la sortie][
  $ N_"s" = frac(N_"T.arbre0", i) = frac("1 455 tr/min", 2) = resultat("727,5 tr/min") $
]

#etape[Puissance à la sortie][
  $ P_"s" = η dot P_"T.arbre0" = "96 %" × "7,5 kW" = resultat("7,2 kW") $
]

#etape[Couple à la sortie][
  $ C_"s" = frac(P_"s", ω_"T.arbre1") = frac("7,2 kW", "76,18 rad/s") = resultat("94,51 N·m") $
]

== Étage rapide <t-rapide>

#donnees(
  ([Organe qui donne le rapport], [], [E1]),
  ([Rendement], [$η$], [98 %]),
)

#etape[Rapport][
  $ i = i_"E1" = resultat("3,565") $
]

#etape[Fréquence de rotation à la sortie][
  $ N_"s" = frac(N_"T.arbre1", i) = frac("727,5 tr/min", "3,565") = resultat("204,1 tr/min") $
]

#etape[Puissance à la sortie][
  $ P_"s" = η dot P_"T.arbre1" = "98 %" × "7,2 kW" = resultat("7,056 kW") $
]

#etape[Couple à la sortie][
  $ C_"s" = frac(P_"s", ω_"T.arbre2") = frac("7,056 kW", "21,37 rad/s") = resultat("330,2 N·m") $
]

== Étage lent <t-lent>

#donnees(
  ([Organe qui donne le rapport], [], [E2]),
  ([Rendement], [$η$], [98 %]),
)

#etape[Rapport][
  $ i = i_"E2" = resultat("2,913") $
]

#etape[Fréquence de rotation à la sortie][
  $ N_"s" = frac(N_"T.arbre2", i) = frac("204,05 tr/min", "2,9130") = resultat("70,05 tr/min") $
]

#etape[Puissance à la sortie][
  $ P_"s" = η dot P_"T.arbre2" = "98 %" × "7,056 kW" = resultat("6,915 kW") $
]

#etape[Couple à la sortie][
  $ C_"s" = frac(P_"s", ω_"T.arbre3") = frac("6,915 kW", "7,335 rad/s") = resultat("942,7 N·m") $
]

== Bilan <t-bilan>

#etape[Rapport global][
  $ i = frac(N_"T.arbre0", N_"T.arbre3") = frac("1 455 tr/min", "70,05 tr/min") = resultat("20,77") $
]

#etape[Rendement global][
  $ η = frac(P_"T.arbre3", P_"T.arbre0") = frac("6,915 kW", "7,5 kW") = resultat("0,9220") $
]

#tableau([Vitesse, puissance et couple de chaque arbre], <t-arbres>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (left, left, right, right, right, right, right, right, right, left, ),
  (colonne[Arbre][], colonne[Mené par][], colonne[$i$][], colonne[$η$][%], colonne[$N$][tr/min], colonne[$ω$][rad/s], colonne[$P$][kW], colonne[$C$][N·m], colonne[$C_"c"$][N·m], colonne[Rotation][], ),
  ([arbre0], [Moteur], [–], [–], [1 455], [152,4], [7,5], [49,22], [61,53], [directe]),
  ([arbre1], [Courroie], [2], [96], [727,5], [76,18], [7,2], [94,51], [118,1], [directe]),
  ([arbre2], [Étage rapide], [3,565], [98], [204,1], [21,37], [7,056], [330,2], [412,8], [indirecte]),
  ([arbre3], [Étage lent], [2,913], [98], [70,05], [7,335], [6,915], [942,7], [1 178], [directe]),
))

#hypothese[Ce calcul ne couvre pas : couples de démarrage et de freinage.]

= Courroie <c>

#donnees(
  ([Service de la poulie motrice], [], [T.arbre0]),
  ([Section], [$nom("profil")$], [SPA]),
  ([Diamètre primitif de la poulie motrice], [$d_"1"$], [125 mm]),
  ([Rapport de réduction visé], [$i_"0"$], [2]),
  ([Entraxe visé], [$e_"0"$], [500 mm]),
  ([Puissance qu'une courroie transmet, d'après le fabricant], [$P_"0"$], [3,5 kW]),
  ([Facteur de longueur], [$C_"L"$], [0,93]),
  ([Règle de tension], [], [classique #defaut]),
)

#source[Calcul des courroies trapézoïdales selon les fabricants ; masses, diamètres et vitesses limites du manuel technique Optibelt]

#donnees(
  ([Masse linéique d'une courroie], [$m$], [0,123 kg/m]),
  ([Plus petit diamètre de poulie admis], [$d_"min"$], [90 mm]),
  ([Plus grande vitesse admise], [$v_"max"$], [42 m/s]),
)

== Poulies et vitesses <c-poulies-et-vitesses>

#etape[Diamètre normal le plus proche pour la poulie menée][
  $ d_"2" = op("arrondi")(i_"0" dot d_"1" thin \; nom("poulies")_"normales") = op("arrondi")(2 × "125 mm" thin \; nom("poulies")_"normales") = resultat("250 mm") $
]

#etape[Rapport de réduction, sans glissement][
  $ i = frac(d_"2", d_"1") = frac("250 mm", "125 mm") = resultat(2) $
]

#etape[Écart au rapport visé][
  $ nom("Δi") = frac(i, i_"0") - 1 = frac(2, 2) - 1 = resultat("0 %") $
]

#verification(true, [Diamètre de la petite poulie], [72,0 %])[
  $ op("min")(d_"1" thin \; d_"2") ≥ d_"min" $
  $ op("min")(d_"1" thin \; d_"2") = op("min")("125 mm" thin \; "250 mm") = "125 mm" $
  $ "125 mm" ≥ "90 mm" $
] <c-diametre-de-la-petite-poulie>

#etape[Fréquence de rotation de la poulie menée][
  $ N_"2" = frac(N_"T.arbre0", i) = frac("1 455 tr/min", 2) = resultat("727,5 tr/min") $
]

#etape[Vitesse de la courroie][
  $ v = π dot d_"1" dot N_"T.arbre0" = π × "125 mm" × "1 455 tr/min" = resultat("9,523 m/s") $
]

#verification(true, [Vitesse maximale], [22,7 %])[
  $ v ≤ v_"max"" soit ""9,523 m/s" ≤ "42 m/s" $
] <c-vitesse-maximale>

== Longueur et entraxe <c-longueur-et-entraxe>

#etape[Enroulement sur la petite poulie, à l'entraxe visé][
  $ θ_"0" = 2 dot op("arccos")(frac(abs(d_"2" - d_"1"), 2 dot e_"0")) = 2 × op("arccos")(frac(abs("250 mm" - "125 mm"), 2 × "500 mm")) = resultat("165,6°") $
]

#etape[Longueur à l'entraxe visé][
  $ L_"0" & = 2 dot e_"0" + frac(π dot (d_"1" + d_"2"), 2) + frac((d_"2" - d_"1")^"2", 4 dot e_"0") \
    & = 2 × "500 mm" + frac(π × ("125 mm" + "250 mm"), 2) + frac(("250 mm" - "125 mm")^"2", 4 × "500 mm") = resultat("1 597 mm") $
]

#hypothese[La longueur est prise dans une série usuelle de la section ; sa disponibilité est à confirmer chez le fabricant.]

#etape[Longueur normale la plus proche][
  $ L = op("arrondi")(L_"0" thin \; L_"normales" (nom("profil"))) = op("arrondi")("1 597 mm" thin \; L_"normales" ("SPA")) = resultat("1 600 mm") $
]

#etape[Longueur hors des demi-circonférences][
  $ b = L - frac(π dot (d_"1" + d_"2"), 2) = "1 600 mm" - frac(π × ("125 mm" + "250 mm"), 2) = resultat("1 011 mm") $
]

#etape[Entraxe réel][
  $ e & = frac(b + sqrt(b^"2" - 2 dot (d_"2" - d_"1")^"2"), 4) = frac("1 011 mm" + sqrt(("1 011 mm")^"2" - 2 × ("250 mm" - "125 mm")^"2"), 4) \
    & = resultat("501,6 mm") $
]

#etape[Enroulement sur la poulie motrice][
  $ θ_"1" = 2 dot op("arccos")(frac(d_"2" - d_"1", 2 dot e)) = 2 × op("arccos")(frac("250 mm" - "125 mm", 2 × "501,6 mm")) = resultat("165,7°") $
]

#etape[Enroulement sur la poulie menée][
  $ θ_"2" = "360°" - θ_"1" = "360°" - "165,7°" = resultat("194,3°") $
]

#illustration([Poulies et courroie, à l'échelle], <c-croquis>, image("reducteur.figures/c-croquis.svg"))

== Nombre de courroies <c-nombre-de-courroies>

#hypothese[Faute du facteur d'arc du fabricant, on prend celui, prudent, des tables classiques.]

#etape[Facteur d'arc d'enroulement][
  $ a = op("interpoler")(frac(abs(d_"2" - d_"1"), e) thin \; nom("écarts") thin \; a_"table") = "0,97" + ("0,94" - "0,97") × frac("0,2492" - "0,2", "0,4" - "0,2") = resultat("0,9626") $
]

#etape[Courroies nécessaires, pour la puissance corrigée][
  $ n_"requis" = frac(P_"c,T.arbre0", a dot C_"L" dot P_"0") = frac("9,375 kW", "0,9626" × "0,93" × "3,5 kW") = resultat("2,992") $
]

#etape[Nombre de courroies][
  $ n = ceil(n_"requis") = ceil("2,992") = resultat(3) $
]

#verification(true, [Puissance transmise], [99,7 %])[
  $ n ≥ n_"requis"" soit "3 ≥ "2,992" $
] <c-puissance-transmise>

== Tensions et effort sur les arbres <c-tensions-et-effort-sur-les-arbres>

#hypothese[Les tensions en marche sont celles du couple nominal ; elles comprennent l'effet centrifuge, ce qui majore l'effort sur les arbres.]

#etape[Tension de pose d'un brin, pour une courroie][
  $ T_"0" & = frac("2,5" - a, a) dot frac(P_"T.arbre0", 2 dot n dot v) + m dot v^"2" \
    & = frac("2,5" - "0,9626", "0,9626") × frac("7,5 kW", 2 × 3 × "9,523 m/s") + "0,123 kg/m" × ("9,523 m/s")^"2" = resultat("220,8 N") $
]

#etape[Tension du brin tendu, toutes courroies réunies][
  $ T = n dot T_"0" + frac(C_"T.arbre0", d_"1") = 3 × "220,8 N" + frac("49,22 N·m", "125 mm") = resultat("1 056 N") $
]

#etape[Tension du brin mou, toutes courroies réunies][
  $ t = n dot T_"0" - frac(C_"T.arbre0", d_"1") = 3 × "220,8 N" - frac("49,22 N·m", "125 mm") = resultat("268,6 N") $
]

#etape[Effort sur chaque arbre, résultante des deux brins][
  $ F & = sqrt(T^"2" + t^"2" - 2 dot T dot t dot op("cos")(θ_"1")) \
    & = sqrt(("1 056 N")^"2" + ("268,6 N")^"2" - 2 × "1 056 N" × "268,6 N" × op("cos")("165,7°")) = resultat("1 318 N") $
]

#hypothese[Ce calcul ne couvre pas : durée de vie des courroies ; résistance des poulies.]

= Engrenages <engrenages>

Les roues sont en acier cémenté. Les limites d'endurance et les facteurs de charge sont des choix d'avant-projet, à confirmer avec le tailleur. Les deux hélices de l'arbre intermédiaire sont de même sens, pour que leurs poussées s'opposent.

#donnees(
  ([Résistance pratique, qui fixe les modules], [$σ_"pe"$], [420 MPa]),
  ([Limite d'endurance au contact], [$σ_"Hlim"$], [1 500 MPa]),
  ([Limite d'endurance en flexion], [$σ_"Flim"$], [430 MPa]),
  ([Largeur des dentures, en modules], [$k$], [14]),
)

== Engrenage rapide <e1>

#donnees(
  ([Service, à la roue 1], [], [T.arbre1]),
  ([Denture de la roue 2], [], [extérieure #defaut]),
  ([Nombre de dents de la roue 1], [$z_"1"$], [23]),
  ([Nombre de dents de la roue 2], [$z_"2"$], [82]),
  ([Angle d'hélice], [$β$], [18°]),
  ([Sens de l'hélice de la roue 1], [], [gauche]),
  ([Angle de pression normal], [$α_"n"$], [20° #defaut]),
  ([Coefficient de déport de la roue 1], [$x_"1"$], [0 #defaut]),
  ([Coefficient de déport de la roue 2], [$x_"2"$], [0 #defaut]),
  ([Largeur visée, en modules], [$k_"0"$], [$k = 14$]),
  ([Crémaillère de référence], [], [A #defaut]),
  ([Série de modules ISO 54], [], [complète #defaut]),
  ([Résistance pratique à l'extension], [$σ_"pe"$], [420 MPa]),
  ([Rapport de conduite minimal], [$ε_"min"$], [1,1 #defaut]),
  ([Épaisseur minimale en tête], [$s_"min"$], [$"0,2" dot m_"n" = "0,2" × "2,25 mm" = "0,45 mm"$]),
  ([Vide minimal à fond de dent], [$c_"min"$], [$"0,1" dot m_"n" = "0,1" × "2,25 mm" = "0,225 mm"$]),
)

#source[Engrenages cylindriques à développante : géométrie selon ISO 21771, crémaillère de référence selon ISO 53]

=== Dimensionnement <e1-dimensionnement>

#source[Modules normalisés selon ISO 54]

#etape[Couple de dimensionnement, facteur de service compris][
  $ C_"0" = C_"c,T.arbre1" = resultat("118,1 N·m") $
]

#etape[Module nécessaire, la dent travaillant comme une poutre encastrée][
  $ m_"0" = root(3, frac("2,34"^"2" × 2 dot C_"0", k_"0" dot σ_"pe" dot z_"1")) = root(3, frac("2,34"^"2" × 2 × "118,1 N·m", 14 × "420 MPa" × 23)) = resultat("2,123 mm") $
]

#etape[Module normalisé][
  $ m_"n" = op("normaliser")(m_"0" thin \; nom("ISO54")) = op("normaliser")("2,123 mm" thin \; nom("ISO54")) = resultat("2,25 mm") $
]

=== Géométrie <e1-geometrie>

#etape[Rapport de transmission][
  $ i = frac(z_"2", z_"1") = frac(82, 23) = resultat("3,565") $
]

#etape[Somme des nombres de dents][
  $ z_"Σ" = z_"1" + z_"2" = 23 + 82 = resultat(105) $
]

#etape[Largeur de denture][
  $ b = k_"0" dot m_"n" = 14 × "2,25 mm" = resultat("31,5 mm") $
]

#etape[Module apparent][
  $ m_"t" = frac(m_"n", op("cos")(β)) = frac("2,25 mm", op("cos")("18°")) = resultat("2,366 mm") $
]

#etape[Angle de pression apparent][
  $ α_"t" = op("arctan")(frac(op("tan")(α_"n"), op("cos")(β))) = op("arctan")(frac(op("tan")("20°"), op("cos")("18°"))) = resultat("20,94°") $
]

#etape[Angle d'hélice de base][
  $ β_"b" = op("arctan")(op("tan")(β) dot op("cos")(α_"t")) = op("arctan")(op("tan")("18°") × op("cos")("20,94°")) = resultat("16,88°") $
]

#etape[Diamètre primitif de la roue 1][
  $ d_"1" = m_"t" dot z_"1" = "2,366 mm" × 23 = resultat("54,41 mm") $
]

#etape[Diamètre primitif de la roue 2][
  $ d_"2" = m_"t" dot z_"2" = "2,366 mm" × 82 = resultat("194,0 mm") $
]

#etape[Diamètre de base de la roue 1][
  $ d_"b1" = d_"1" dot op("cos")(α_"t") = "54,41 mm" × op("cos")("20,94°") = resultat("50,82 mm") $
]

#etape[Diamètre de base de la roue 2][
  $ d_"b2" = d_"2" dot op("cos")(α_"t") = "194,0 mm" × op("cos")("20,94°") = resultat("181,2 mm") $
]

#etape[Entraxe][
  $ a = frac(m_"t" dot z_"Σ", 2) = frac("2,366 mm" × 105, 2) = resultat("124,2 mm") $
]

#etape[Angle de pression de fonctionnement][
  $ α_"w" = α_"t" = resultat("20,94°") $
]

#etape[Saillie, hors déport][
  $ h_"aP" = m_"n" = resultat("2,25 mm") $
]

#etape[Creux de la crémaillère][
  $ h_"fP" = "1,25" dot m_"n" = "1,25" × "2,25 mm" = resultat("2,813 mm") $
]

#etape[Rayon de pied de la crémaillère][
  $ ρ_"fP" = "0,38" dot m_"n" = "0,38" × "2,25 mm" = resultat("0,855 mm") $
]

#etape[Diamètre de tête de la roue 1][
  $ d_"a1" = d_"1" + 2 dot (h_"aP" + x_"1" dot m_"n") = "54,41 mm" + 2 × ("2,25 mm" + 0 × "2,25 mm") = resultat("58,91 mm") $
]

#etape[Diamètre de pied de la roue 1][
  $ d_"f1" = d_"1" - 2 dot (h_"fP" - x_"1" dot m_"n") = "54,41 mm" - 2 × ("2,813 mm" - 0 × "2,25 mm") = resultat("48,79 mm") $
]

#etape[Diamètre de tête de la roue 2][
  $ d_"a2" = d_"2" + 2 dot (h_"aP" + x_"2" dot m_"n") = "194,0 mm" + 2 × ("2,25 mm" + 0 × "2,25 mm") = resultat("198,5 mm") $
]

#etape[Diamètre de pied de la roue 2][
  $ d_"f2" = d_"2" - 2 dot (h_"fP" - x_"2" dot m_"n") = "194,0 mm" - 2 × ("2,813 mm" - 0 × "2,25 mm") = resultat("188,4 mm") $
]

#etape[Épaisseur normale au primitif de la roue 1][
  $ s_"1" = m_"n" dot (frac(π, 2) + 2 dot x_"1" dot op("tan")(α_"n")) = "2,25 mm" × (frac(π, 2) + 2 × 0 × op("tan")("20°")) = resultat("3,534 mm") $
]

#etape[Épaisseur normale au primitif de la roue 2][
  $ s_"2" = m_"n" dot (frac(π, 2) + 2 dot x_"2" dot op("tan")(α_"n")) = "2,25 mm" × (frac(π, 2) + 2 × 0 × op("tan")("20°")) = resultat("3,534 mm") $
]

=== Engrènement <e1-engrenement>

#etape[Angle d'incidence en tête de la roue 1][
  $ α_"a1" = op("arccos")(frac(d_"b1", d_"a1")) = op("arccos")(frac("50,82 mm", "58,91 mm")) = resultat("30,39°") $
]

#etape[Angle d'incidence en tête de la roue 2][
  $ α_"a2" = op("arccos")(frac(d_"b2", d_"a2")) = op("arccos")(frac("181,18 mm", "198,49 mm")) = resultat("24,11°") $
]

#etape[Longueur de conduite, du point primitif à la tête de la roue 1][
  $ g_"1" = frac(d_"b1", 2) dot (op("tan")(α_"a1") - op("tan")(α_"w")) = frac("50,819 mm", 2) × (op("tan")("30,390°") - op("tan")("20,942°")) = resultat("5,177 mm") $
]

#etape[Longueur de conduite, du point primitif à la tête de la roue 2][
  $ g_"2" = frac(d_"b2", 2) dot (op("tan")(α_"a2") - op("tan")(α_"w")) = frac("181,18 mm", 2) × (op("tan")("24,109°") - op("tan")("20,942°")) = resultat("5,871 mm") $
]

#etape[Rapport de conduite apparent][
  $ ε_"α" = frac(g_"1" + g_"2", π dot m_"t" dot op("cos")(α_"t")) = frac("5,177 mm" + "5,871 mm", π × "2,366 mm" × op("cos")("20,94°")) = resultat("1,592") $
]

#etape[Rapport de recouvrement][
  $ ε_"β" = frac(b dot op("sin")(β), π dot m_"n") = frac("31,5 mm" × op("sin")("18°"), π × "2,25 mm") = resultat("1,377") $
]

#etape[Rapport de conduite total][
  $ ε_"γ" = ε_"α" + ε_"β" = "1,592" + "1,377" = resultat("2,969") $
]

#verification(true, [Rapport de conduite], [62,8 %])[
  $ ε_"α" ≥ 1" et "ε_"γ" ≥ ε_"min"" soit ""1,592" ≥ 1" et ""2,969" ≥ "1,1" $
] <e1-rapport-de-conduite>

#etape[Hauteur du flanc droit de l'outil, sous sa ligne de référence][
  $ h_"l" = h_"fP" - ρ_"fP" dot (1 - op("sin")(α_"n")) = "2,813 mm" - "0,855 mm" × (1 - op("sin")("20°")) = resultat("2,250 mm") $
]

#etape[Nombre de dents limite de la roue 1, au taillage par crémaillère][
  $ z_"min1" = op("arrondi")(frac(2 dot (h_"l" - x_"1" dot m_"n"), m_"t" dot (op("sin")(α_"t"))^"2")) = op("arrondi")(frac(2 × ("2,250 mm" - 0 × "2,25 mm"), "2,366 mm" × (op("sin")("20,94°"))^"2")) = resultat(15) $
]

#verification(true, [Interférence de taillage, roue 1], [65,2 %])[
  $ z_"1" ≥ z_"min1"" soit "23 ≥ 15 $
] <e1-interference-de-taillage-roue-1>

#etape[Épaisseur normale en tête de la roue 1][
  $ s_"a1" & = d_"a1" dot (frac(s_"1", m_"n" dot z_"1") + nom("inv")(α_"t") - nom("inv")(α_"a1")) dot op("cos")(op("arctan")(frac(d_"a1", d_"1") dot op("tan")(β))) \
    & = "58,91 mm" × (frac("3,534 mm", "2,25 mm" × 23) + "0,01720" - "0,05605") \
    & quad "" × op("cos")(op("arctan")(frac("58,91 mm", "54,41 mm") × op("tan")("18°"))) \
    & = resultat("1,636 mm") $
]

#etape[Nombre de dents limite de la roue 2][
  $ z_"min2" = op("arrondi")(frac(2 dot (h_"l" - x_"2" dot m_"n"), m_"t" dot (op("sin")(α_"t"))^"2")) = op("arrondi")(frac(2 × ("2,250 mm" - 0 × "2,25 mm"), "2,366 mm" × (op("sin")("20,94°"))^"2")) = resultat(15) $
]

#verification(true, [Interférence de taillage, roue 2], [18,3 %])[
  $ z_"2" ≥ z_"min2"" soit "82 ≥ 15 $
] <e1-interference-de-taillage-roue-2>

#etape[Épaisseur normale en tête de la roue 2][
  $ s_"a2" & = d_"a2" dot (frac(s_"2", m_"n" dot z_"2") + nom("inv")(α_"t") - nom("inv")(α_"a2")) dot op("cos")(op("arctan")(frac(d_"a2", d_"2") dot op("tan")(β))) \
    & = "198,5 mm" × (frac("3,534 mm", "2,25 mm" × 82) + "0,01720" - "0,02673") \
    & quad "" × op("cos")(op("arctan")(frac("198,5 mm", "194,0 mm") × op("tan")("18°"))) \
    & = resultat("1,813 mm") $
]

#verification(true, [Épaisseur en tête de dent], [27,5 %])[
  $ op("min")(s_"a1" thin \; s_"a2") ≥ s_"min" $
  $ op("min")(s_"a1" thin \; s_"a2") = op("min")("1,636 mm" thin \; "1,813 mm") = "1,636 mm" $
  $ "1,636 mm" ≥ "0,45 mm" $
] <e1-epaisseur-en-tete-de-dent>

#etape[Longueur disponible jusqu'au bas de la développante de la roue 1][
  $ g_"2max" & = frac(d_"b1", 2) dot op("tan")(α_"w") - op("max")(frac(d_"1", 2) dot op("sin")(α_"t") - frac(h_"l" - x_"1" dot m_"n", op("sin")(α_"t")) thin \; "0 mm") \
    & = frac("50,819 mm", 2) × op("tan")("20,942°") \
    & quad "" - op("max")(frac("54,413 mm", 2) × op("sin")("20,942°") - frac("2,2499 mm" - 0 × "2,25 mm", op("sin")("20,942°")) thin \; "0 mm") \
    & = resultat("6,295 mm") $
]

#etape[Longueur disponible jusqu'au bas de la développante de la roue 2][
  $ g_"1max" & = frac(d_"b2", 2) dot op("tan")(α_"w") - op("max")(frac(d_"2", 2) dot op("sin")(α_"t") - frac(h_"l" - x_"2" dot m_"n", op("sin")(α_"t")) thin \; "0 mm") \
    & = frac("181,18 mm", 2) × op("tan")("20,942°") \
    & quad "" - op("max")(frac("193,99 mm", 2) × op("sin")("20,942°") - frac("2,2499 mm" - 0 × "2,25 mm", op("sin")("20,942°")) thin \; "0 mm") \
    & = resultat("6,295 mm") $
]

#verification(true, [Interférence de fonctionnement], [93,3 %])[
  $ g_"1" ≤ g_"1max"" et "g_"2" ≤ g_"2max"" soit ""5,177 mm" ≤ "6,295 mm"" et ""5,871 mm" ≤ "6,295 mm" $
] <e1-interference-de-fonctionnement>

#etape[Vide à fond de dent][
  $ c & = a - frac(op("max")(d_"a1" + d_"f2" thin \; d_"a2" + d_"f1"), 2) \
    & = "124,2040 mm" - frac(op("max")("58,91317 mm" + "188,3698 mm" thin \; "198,4948 mm" + "48,78817 mm"), 2) \
    & = resultat("0,5625 mm") $
]

#verification(true, [Vide à fond de dent], [40,0 %])[
  $ c ≥ c_"min"" soit ""0,5625 mm" ≥ "0,225 mm" $
] <e1-vide-a-fond-de-dent>

=== Efforts <e1-efforts>

#hypothese[Les efforts sont ceux du couple corrigé par le facteur de service, sans frottement.]

#etape[Vitesse au primitif][
  $ v = π dot d_"1" dot N_"T.arbre1" = π × "54,41 mm" × "727,5 tr/min" = resultat("2,073 m/s") $
]

#etape[Effort tangentiel, au primitif][
  $ F_"t" = frac(2 dot C_"c,T.arbre1", d_"1") = frac(2 × "118,1 N·m", "54,41 mm") = resultat("4 342 N") $
]

#etape[Effort radial][
  $ F_"r" = F_"t" dot op("tan")(α_"t") = "4 342 N" × op("tan")("20,94°") = resultat("1 662 N") $
]

#etape[Effort axial][
  $ F_"a" = F_"t" dot op("tan")(β) = "4 342 N" × op("tan")("18°") = resultat("1 411 N") $
]

=== Résistance par les formules d'avant-projet <e1-resistance-par-les-formules-d-avant-projet>

#source[Formules d'avant-projet des cours de construction mécanique : dent assimilée à une poutre encastrée, facteur de pression]

#etape[Effort sur la dent, dans le plan normal][
  $ T = frac(F_"t", op("cos")(β)) = frac("4 342 N", op("cos")("18°")) = resultat("4 566 N") $
]

#etape[Coefficient de largeur][
  $ k = frac(b, m_"n") = frac("31,5 mm", "2,25 mm") = resultat(14) $
]

#etape[Module nécessaire][
  $ m_"min" = "2,34" dot sqrt(frac(T, k dot σ_"pe")) = "2,34" × sqrt(frac("4 566 N", 14 × "420 MPa")) = resultat("2,062 mm") $
]

#verification(true, [Module, en flexion], [91,6 %])[
  $ m_"n" ≥ m_"min"" soit ""2,25 mm" ≥ "2,062 mm" $
] <e1-module-en-flexion>

#etape[Facteur de pression, le même pour les deux roues][
  $ K_"0" = frac(T dot (i + 1), b dot d_"1" dot i) = frac("4 566 N" × ("3,565" + 1), "31,5 mm" × "54,41 mm" × "3,565") = resultat("3,411 MPa") $
]

=== Données pour le dessin <e1-donnees-pour-le-dessin>

#etape[Nombre de dents virtuel de la roue 1][
  $ z_"n1" = frac(z_"1", (op("cos")(β_"b"))^"2" dot op("cos")(β)) = frac(23, (op("cos")("16,88°"))^"2" × op("cos")("18°")) = resultat("26,41") $
]

#etape[Nombre de dents virtuel de la roue 2][
  $ z_"n2" = frac(z_"2", (op("cos")(β_"b"))^"2" dot op("cos")(β)) = frac(82, (op("cos")("16,88°"))^"2" × op("cos")("18°")) = resultat("94,16") $
]

#etape[Nombre de dents à prendre pour mesurer la roue 1][
  $ k_"W1" & = op("arrondi")(frac(z_"n1", "180°") dot op("arccos")(frac(z_"n1" dot op("cos")(α_"n"), z_"n1" + 2 dot x_"1")) + "0,5") \
    & = op("arrondi")(frac("26,41", "180°") × op("arccos")(frac("26,41" × op("cos")("20°"), "26,41" + 2 × 0)) + "0,5") = resultat(3) $
]

#etape[Écartement sur ces dents, sans jeu][
  $ W_"1" & = m_"n" dot op("cos")(α_"n") dot (π dot (k_"W1" - "0,5") + z_"1" dot nom("inv")(α_"t") + 2 dot x_"1" dot op("tan")(α_"n")) \
    & = "2,25 mm" × op("cos")("20°") × (π × (3 - "0,5") + 23 × "0,01720" + 2 × 0 × op("tan")("20°")) = resultat("17,44 mm") $
]

#etape[Nombre de dents à prendre pour mesurer la roue 2][
  $ k_"W2" & = op("arrondi")(frac(z_"n2", "180°") dot op("arccos")(frac(z_"n2" dot op("cos")(α_"n"), z_"n2" + 2 dot x_"2")) + "0,5") \
    & = op("arrondi")(frac("94,16", "180°") × op("arccos")(frac("94,16" × op("cos")("20°"), "94,16" + 2 × 0)) + "0,5") = resultat(11) $
]

#etape[Écartement sur ces dents, sans jeu][
  $ W_"2" & = m_"n" dot op("cos")(α_"n") dot (π dot (k_"W2" - "0,5") + z_"2" dot nom("inv")(α_"t") + 2 dot x_"2" dot op("tan")(α_"n")) \
    & = "2,25 mm" × op("cos")("20°") × (π × (11 - "0,5") + 82 × "0,01720" + 2 × 0 × op("tan")("20°")) = resultat("72,73 mm") $
]

#tableau([Engrenage rapide : caractéristiques de la denture], <e1-denture>, partie(
  (auto, auto, auto, auto, ),
  (left, left, right, right, ),
  (colonne[Caractéristique][], colonne[Symbole][], colonne[Roue 1][], colonne[Roue 2][], ),
  ([Nombre de dents], [$z$], [23], [82]),
  ([Module normal], [$m_"n"$], [2,25 mm], [2,25 mm]),
  ([Angle de pression normal], [$α_"n"$], [20°], [20°]),
  ([Crémaillère de référence ISO 53], [], [A], [A]),
  ([Angle d'hélice], [$β$], [18°], [18°]),
  ([Sens de l'hélice], [], [gauche], [droite]),
  ([Coefficient de déport], [$x$], [0], [0]),
  ([Diamètre primitif], [$d$], [54,4132 mm], [193,995 mm]),
  ([Diamètre de tête], [$d_"a"$], [58,9132 mm], [198,495 mm]),
  ([Diamètre de pied], [$d_"f"$], [48,7882 mm], [188,370 mm]),
  ([Diamètre de base], [$d_"b"$], [50,8188 mm], [181,180 mm]),
  ([Largeur], [$b$], [31,5 mm], [31,5 mm]),
  ([Épaisseur normale au primitif], [$s$], [3,53429 mm], [3,53429 mm]),
  ([Nombre de dents de la mesure], [$k_"W"$], [3], [11]),
  ([Écartement, sans jeu], [$W$], [17,4420 mm], [72,7254 mm]),
  ([Entraxe], [$a$], [124,204 mm], [124,204 mm]),
))

#hypothese[Ce calcul ne couvre pas : grippage et échauffement.]

== Capacité de l'engrenage rapide <iso1>

#donnees(
  ([Engrenage], [$E$], [E1]),
  ([Limite d'endurance au contact de la roue 1], [$σ_"Hlim1"$], [$σ_"Hlim" = "1 500 MPa"$]),
  ([Limite d'endurance au contact de la roue 2], [$σ_"Hlim2"$], [$σ_"Hlim1" = "1 500 MPa"$]),
  ([Limite d'endurance nominale en flexion de la roue 1], [$σ_"Flim1"$], [$σ_"Flim" = "430 MPa"$]),
  ([Limite d'endurance nominale en flexion de la roue 2], [$σ_"Flim2"$], [$σ_"Flim1" = "430 MPa"$]),
  ([Module d'élasticité de la roue 1], [$E_"1"$], [206 000 MPa #defaut]),
  ([Module d'élasticité de la roue 2], [$E_"2"$], [206 000 MPa #defaut]),
  ([Coefficient de Poisson de la roue 1], [$ν_"1"$], [0,3 #defaut]),
  ([Coefficient de Poisson de la roue 2], [$ν_"2"$], [0,3 #defaut]),
  ([Facteur d'application], [$K_"A"$], [$K_"s,T.arbre1" = "1,25"$]),
  ([Facteur dynamique], [$K_"v"$], [1,05]),
  ([Facteur de répartition longitudinale, au contact], [$K_"Hβ"$], [1,3]),
  ([Facteur de répartition transversale, au contact], [$K_"Hα"$], [1,1]),
  ([Facteur de répartition longitudinale, au pied], [$K_"Fβ"$], [$K_"Hβ" = "1,3"$]),
  ([Facteur de répartition transversale, au pied], [$K_"Fα"$], [$K_"Hα" = "1,1"$]),
  ([Facteur de durée de la roue 1, au contact], [$Z_"NT1"$], [0,92]),
  ([Facteur de durée de la roue 2, au contact], [$Z_"NT2"$], [0,95]),
  ([Facteur de lubrifiant], [$Z_"L"$], [1 #defaut]),
  ([Facteur de vitesse], [$Z_"v"$], [1 #defaut]),
  ([Facteur de rugosité des flancs], [$Z_"R"$], [1 #defaut]),
  ([Facteur d'écrouissage de la roue 2], [$Z_"W"$], [1 #defaut]),
  ([Facteur de dimension, au contact], [$Z_"X"$], [1 #defaut]),
  ([Facteur de durée de la roue 1, au pied], [$Y_"NT1"$], [0,9]),
  ([Facteur de durée de la roue 2, au pied], [$Y_"NT2"$], [0,92]),
  ([Facteur relatif de sensibilité à l'entaille], [$Y_"δ"$], [1 #defaut]),
  ([Facteur relatif de rugosité du pied], [$Y_"R"$], [1 #defaut]),
  ([Facteur de dimension, au pied], [$Y_"X"$], [1 #defaut]),
  ([Facteur de concentration de la roue d'essai], [$Y_"ST"$], [2 #defaut]),
  ([Sécurité minimale au contact], [$S_"Hmin"$], [1 #defaut]),
  ([Sécurité minimale en flexion], [$S_"Fmin"$], [1,4 #defaut]),
)

#source[ISO 6336\-2:2006 (pression de contact) et ISO 6336\-3:2006 (flexion au pied), méthode B]

#hypothese[Les facteurs de charge, de durée, de lubrification et de dimension sont des données : ils ne sont pas calculés ici.]

#etape[Effort tangentiel nominal][
  $ F_"t" = frac(2 dot C_"T.arbre1", d_"1,E1") = frac(2 × "94,51 N·m", "54,41 mm") = resultat("3 474 N") $
]

=== Pression de contact <iso1-pression-de-contact>

#etape[Facteur de zone][
  $ Z_"H" = sqrt(frac(2 dot op("cos")(β_"b,E1"), (op("cos")(α_"t,E1"))^"2" dot op("tan")(α_"w,E1"))) = sqrt(frac(2 × op("cos")("16,88°"), (op("cos")("20,94°"))^"2" × op("tan")("20,94°"))) = resultat("2,394") $
]

#etape[Facteur d'élasticité][
  $ Z_"E" & = sqrt(frac(1, π dot (frac(1 - ν_"1"^"2", E_"1") + frac(1 - ν_"2"^"2", E_"2")))) = sqrt(frac(1, π × (frac(1 - "0,3"^"2", "206 000 MPa") + frac(1 - "0,3"^"2", "206 000 MPa")))) \
    & = resultat("189,8 MPa"^"0,5") $
]

#etape[Facteur de conduite, le recouvrement atteignant 1][
  $ Z_"ε" = sqrt(frac(1, ε_"α,E1")) = sqrt(frac(1, "1,592")) = resultat("0,7926") $
]

#donnees(
  ([Facteur de contact unique de la roue 1], [$Z_"B"$], [1]),
  ([Facteur de contact unique de la roue 2], [$Z_"D"$], [1]),
)

#etape[Facteur d'hélice][
  $ Z_"β" = frac(1, sqrt(op("cos")(β_"E1"))) = frac(1, sqrt(op("cos")("18°"))) = resultat("1,025") $
]

#etape[Pression nominale au point primitif][
  $ σ_"H0" & = Z_"H" dot Z_"E" dot Z_"ε" dot Z_"β" dot sqrt(frac(F_"t" dot (i_"E1" + 1), d_"1,E1" dot b_"E1" dot i_"E1")) \
    & = "2,3944" × "189,81 MPa"^"0,5" × "0,79264" × "1,0254" × sqrt(frac("3 473,7 N" × ("3,5652" + 1), "54,413 mm" × "31,5 mm" × "3,5652")) \
    & = resultat("595,1 MPa") $
]

#etape[Facteur de charge au contact][
  $ K_"H" = K_"A" dot K_"v" dot K_"Hβ" dot K_"Hα" = "1,25" × "1,05" × "1,3" × "1,1" = resultat("1,877") $
]

#etape[Pression de contact sur la roue 1][
  $ σ_"H1" = Z_"B" dot σ_"H0" dot sqrt(K_"H") = 1 × "595,1 MPa" × sqrt("1,877") = resultat("815,3 MPa") $
]

#etape[Pression de contact sur la roue 2][
  $ σ_"H2" = Z_"D" dot σ_"H0" dot sqrt(K_"H") = 1 × "595,1 MPa" × sqrt("1,877") = resultat("815,3 MPa") $
]

#etape[Sécurité au contact de la roue 1][
  $ S_"H1" = frac(σ_"Hlim1" dot Z_"NT1" dot Z_"L" dot Z_"v" dot Z_"R" dot Z_"X", σ_"H1") = frac("1 500 MPa" × "0,92" × 1 × 1 × 1 × 1, "815,3 MPa") = resultat("1,693") $
]

#etape[Sécurité au contact de la roue 2][
  $ S_"H2" & = frac(σ_"Hlim2" dot Z_"NT2" dot Z_"L" dot Z_"v" dot Z_"R" dot Z_"W" dot Z_"X", σ_"H2") = frac("1 500 MPa" × "0,95" × 1 × 1 × 1 × 1 × 1, "815,3 MPa") \
    & = resultat("1,748") $
]

#verification(true, [Pression de contact, roue 1], [59,1 %])[
  $ S_"H1" ≥ S_"Hmin"" soit ""1,693" ≥ 1 $
] <iso1-pression-de-contact-roue-1>

#verification(true, [Pression de contact, roue 2], [57,2 %])[
  $ S_"H2" ≥ S_"Hmin"" soit ""1,748" ≥ 1 $
] <iso1-pression-de-contact-roue-2>

=== Forme des dents <iso1-forme-des-dents>

#etape[Saillie de la roue 1][
  $ h_"a1" = frac(d_"a1,E1" - d_"1,E1", 2) = frac("58,91 mm" - "54,41 mm", 2) = resultat("2,25 mm") $
]

#etape[Saillie de la roue 2][
  $ h_"a2" = frac(d_"a2,E1" - d_"2,E1", 2) = frac("198,5 mm" - "194,0 mm", 2) = resultat("2,25 mm") $
]

#etape[Rapport de conduite virtuel][
  $ ε_"αn" = frac(ε_"α,E1", (op("cos")(β_"b,E1"))^"2") = frac("1,592", (op("cos")("16,88°"))^"2") = resultat("1,738") $
]

==== Dent 1 <iso1-dent1>

#donnees(
  ([Module normal], [$m_"n"$], [$m_"n,E1" = "2,25 mm"$]),
  ([Nombre de dents de la roue droite équivalente, négatif pour une couronne], [$z_"n"$], [$z_"n1,E1" = "26,41"$]),
  ([Coefficient de déport], [$x$], [$x_"1,E1" = 0$]),
  ([Angle de pression normal], [$α_"n"$], [$α_"n,E1" = "20°"$]),
  ([Saillie de la dent, depuis le cercle primitif], [$h_"a"$], [$h_"a1" = "2,25 mm"$]),
  ([Creux de la crémaillère], [$h_"fP"$], [$h_"fP,E1" = "2,813 mm"$]),
  ([Rayon de pied de la crémaillère], [$ρ_"fP"$], [$ρ_"fP,E1" = "0,855 mm"$]),
  ([Rapport de conduite de l'engrenage droit équivalent], [$ε_"αn"$], [1,738]),
)

#source[ISO 6336\-3:2006, méthode B : facteur de forme et facteur de concentration de contrainte]

#donnees(
  ([Complément de l'angle des tangentes qui situent la section critique], [$τ$], [60°]),
)

#etape[Demi-largeur du plat en tête d'outil][
  $ E & = frac(π dot m_"n", 4) - h_"fP" dot op("tan")(α_"n") - frac(ρ_"fP" dot (1 - op("sin")(α_"n")), op("cos")(α_"n")) \
    & = frac(π × "2,25 mm", 4) - "2,8125 mm" × op("tan")("20°") - frac("0,855 mm" × (1 - op("sin")("20°")), op("cos")("20°")) = resultat("0,1448 mm") $
]

#etape[Grandeur auxiliaire][
  $ G = frac(ρ_"fP" - h_"fP", m_"n") + x = frac("0,855 mm" - "2,8125 mm", "2,25 mm") + 0 = resultat("−0,87") $
]

#etape[Grandeur auxiliaire][
  $ H = frac(2, z_"n") dot (frac(π, 2) - frac(E, m_"n")) - τ["rad"] = frac(2, "26,411") × (frac(π, 2) - frac("0,14480 mm", "2,25 mm")) - "1,0472" = resultat("−0,9331") $
]

#etape[Angle auxiliaire : on cherche $θ$ entre 0° et 80° tel que][
  $ θ["rad"] = frac(2 dot G, z_"n") dot op("tan")(θ) - H $
]

#etape[Angle auxiliaire][
  $ θ = resultat("49,11°") $
]

#etape[Contrôle de la racine][
  $ θ["rad"] = "0,8570" $
]

#etape[][
  $ frac(2 dot G, z_"n") dot op("tan")(θ) - H = frac(2 × ("−0,87"), "26,41") × op("tan")("49,11°") - ("−0,9331") = "0,8570" $
]

#etape[Corde de la section critique][
  $ s_"Fn" & = m_"n" dot z_"n" dot op("sin")(τ - θ) + 2 dot op("sin")(τ) dot (frac(m_"n" dot G, op("cos")(θ)) - ρ_"fP") \
    & = "2,25 mm" × "26,411" × op("sin")("60°" - "49,105°") \
    & quad "" + 2 × op("sin")("60°") × (frac("2,25 mm" × ("−0,87"), op("cos")("49,105°")) - "0,855 mm") \
    & = resultat("4,572 mm") $
]

#etape[Rayon du congé dans cette section][
  $ ρ_"F" & = ρ_"fP" + frac(2 dot m_"n" dot G^"2", op("cos")(θ) dot (z_"n" dot (op("cos")(θ))^"2" - 2 dot G)) \
    & = "0,855 mm" + frac(2 × "2,25 mm" × ("−0,87")^"2", op("cos")("49,11°") × ("26,41" × (op("cos")("49,11°"))^"2" - 2 × ("−0,87"))) = resultat("1,253 mm") $
]

#etape[Angle d'incidence en tête][
  $ α_"an" = op("arccos")(frac(z_"n" dot op("cos")(α_"n"), z_"n" + frac(2 dot h_"a", m_"n"))) = op("arccos")(frac("26,41" × op("cos")("20°"), "26,41" + frac(2 × "2,25 mm", "2,25 mm"))) = resultat("29,13°") $
]

#etape[Angle d'incidence au plus haut point de contact unique][
  $ α_"en" & = op("arctan")(op("tan")(α_"an") - frac(2 dot π dot (ε_"αn" - 1), z_"n")) = op("arctan")(op("tan")("29,13°") - frac(2 × π × ("1,738" - 1), "26,41")) \
    & = resultat("20,89°") $
]

#etape[Demi-épaisseur angulaire de la dent en ce point][
  $ γ_"e" & = frac(frac(π, 2) + 2 dot x dot op("tan")(α_"n"), z_"n") + nom("inv")(α_"n") - nom("inv")(α_"en") = frac(frac(π, 2) + 2 × 0 × op("tan")("20°"), "26,41") + "0,01490" - "0,01705" \
    & = resultat("3,285°") $
]

#etape[Inclinaison de l'effort][
  $ α_"Fen" = α_"en" - γ_"e" = "20,89°" - "3,285°" = resultat("17,60°") $
]

#etape[Bras de levier de l'effort][
  $ h_"Fe" & = frac(m_"n" dot z_"n", 2) dot (frac(op("cos")(α_"n"), op("cos")(α_"Fen")) - op("cos")(τ - θ)) - op("cos")(τ) dot (frac(m_"n" dot G, op("cos")(θ)) - ρ_"fP") \
    & = frac("2,25 mm" × "26,411", 2) × (frac(op("cos")("20°"), op("cos")("17,602°")) - op("cos")("60°" - "49,105°")) \
    & quad "" - op("cos")("60°") × (frac("2,25 mm" × ("−0,87"), op("cos")("49,105°")) - "0,855 mm") \
    & = resultat("2,038 mm") $
]

#etape[Facteur de forme][
  $ Y_"F" = frac(6 dot h_"Fe" dot m_"n" dot op("cos")(α_"Fen"), s_"Fn"^"2" dot op("cos")(α_"n")) = frac(6 × "2,038 mm" × "2,25 mm" × op("cos")("17,60°"), ("4,572 mm")^"2" × op("cos")("20°")) = resultat("1,335") $
]

#etape[Rapport de la corde au bras de levier][
  $ L = frac(s_"Fn", h_"Fe") = frac("4,572 mm", "2,038 mm") = resultat("2,244") $
]

#etape[Paramètre d'entaille][
  $ q_"s" = frac(s_"Fn", 2 dot ρ_"F") = frac("4,572 mm", 2 × "1,253 mm") = resultat("1,824") $
]

#etape[Facteur de concentration de contrainte][
  $ Y_"S" = ("1,2" + "0,13" dot L) dot q_"s"^(frac(1, "1,21" + frac("2,3", L))) = ("1,2" + "0,13" × "2,244") × "1,824"^(frac(1, "1,21" + frac("2,3", "2,244"))) = resultat("1,952") $
]

==== Dent 2 <iso1-dent2>

#donnees(
  ([Module normal], [$m_"n"$], [$m_"n,E1" = "2,25 mm"$]),
  ([Nombre de dents de la roue droite équivalente, négatif pour une couronne], [$z_"n"$], [$z_"n2,E1" = "94,16"$]),
  ([Coefficient de déport], [$x$], [$x_"2,E1" = 0$]),
  ([Angle de pression normal], [$α_"n"$], [$α_"n,E1" = "20°"$]),
  ([Saillie de la dent, depuis le cercle primitif], [$h_"a"$], [$h_"a2" = "2,25 mm"$]),
  ([Creux de la crémaillère], [$h_"fP"$], [$h_"fP,E1" = "2,813 mm"$]),
  ([Rayon de pied de la crémaillère], [$ρ_"fP"$], [$ρ_"fP,E1" = "0,855 mm"$]),
  ([Rapport de conduite de l'engrenage droit équivalent], [$ε_"αn"$], [1,738]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Complément de l'angle des tangentes qui situent la section critique], [$τ$], [60°]),
  ([Demi-largeur du plat en tête d'outil], [$E$], [0,1448 mm]),
  ([Grandeur auxiliaire], [$G$], [−0,87]),
  ([Grandeur auxiliaire], [$H$], [−1,015]),
  ([Angle auxiliaire], [$θ$], [56,56°]),
  ([Corde de la section critique], [$s_"Fn"$], [5,066 mm]),
  ([Rayon du congé dans cette section], [$ρ_"F"$], [1,059 mm]),
  ([Angle d'incidence en tête], [$α_"an"$], [23,05°]),
  ([Angle d'incidence au plus haut point de contact unique], [$α_"en"$], [20,62°]),
  ([Demi-épaisseur angulaire de la dent en ce point], [$γ_"e"$], [0,8708°]),
  ([Inclinaison de l'effort], [$α_"Fen"$], [19,75°]),
  ([Bras de levier de l'effort], [$h_"Fe"$], [2,227 mm]),
  ([Facteur de forme], [$Y_"F"$], [1,173]),
  ([Rapport de la corde au bras de levier], [$L$], [2,275]),
  ([Paramètre d'entaille], [$q_"s"$], [2,393]),
  ([Facteur de concentration de contrainte], [$Y_"S"$], [2,215]),
)

#source[ISO 6336\-3:2006, méthode B : facteur de forme et facteur de concentration de contrainte]

=== Flexion au pied <iso1-flexion-au-pied>

#hypothese[Les jantes sont épaisses et les dents ne fléchissent que dans un sens ; le facteur de dent profonde est pris égal à 1.]

#etape[Facteur d'hélice][
  $ Y_"β" = 1 - frac(op("min")(ε_"β,E1" thin \; 1) dot op("min")(β_"E1" thin \; "30°"), "120°") = 1 - frac(op("min")("1,377" thin \; 1) × op("min")("18°" thin \; "30°"), "120°") = resultat("0,85") $
]

#etape[Contrainte nominale au pied de la roue 1][
  $ σ_"F01" & = frac(F_"t", b_"E1" dot m_"n,E1") dot Y_"F,ISO1.dent1" dot Y_"S,ISO1.dent1" dot Y_"β" \
    & = frac("3 474 N", "31,5 mm" × "2,25 mm") × "1,335" × "1,952" × "0,85" = resultat("108,6 MPa") $
]

#etape[Contrainte nominale au pied de la roue 2][
  $ σ_"F02" & = frac(F_"t", b_"E1" dot m_"n,E1") dot Y_"F,ISO1.dent2" dot Y_"S,ISO1.dent2" dot Y_"β" \
    & = frac("3 474 N", "31,5 mm" × "2,25 mm") × "1,173" × "2,215" × "0,85" = resultat("108,3 MPa") $
]

#etape[Facteur de charge au pied][
  $ K_"F" = K_"A" dot K_"v" dot K_"Fβ" dot K_"Fα" = "1,25" × "1,05" × "1,3" × "1,1" = resultat("1,877") $
]

#etape[Contrainte au pied de la roue 1][
  $ σ_"F1" = K_"F" dot σ_"F01" = "1,8769" × "108,56 MPa" = resultat("203,7 MPa") $
]

#etape[Contrainte au pied de la roue 2][
  $ σ_"F2" = K_"F" dot σ_"F02" = "1,877" × "108,3 MPa" = resultat("203,2 MPa") $
]

#etape[Sécurité en flexion de la roue 1][
  $ S_"F1" = frac(σ_"Flim1" dot Y_"ST" dot Y_"NT1" dot Y_"δ" dot Y_"R" dot Y_"X", σ_"F1") = frac("430 MPa" × 2 × "0,9" × 1 × 1 × 1, "203,7 MPa") = resultat("3,799") $
]

#etape[Sécurité en flexion de la roue 2][
  $ S_"F2" = frac(σ_"Flim2" dot Y_"ST" dot Y_"NT2" dot Y_"δ" dot Y_"R" dot Y_"X", σ_"F2") = frac("430 MPa" × 2 × "0,92" × 1 × 1 × 1, "203,2 MPa") = resultat("3,893") $
]

#verification(true, [Flexion au pied, roue 1], [36,9 %])[
  $ S_"F1" ≥ S_"Fmin"" soit ""3,799" ≥ "1,4" $
] <iso1-flexion-au-pied-roue-1>

#verification(true, [Flexion au pied, roue 2], [36,0 %])[
  $ S_"F2" ≥ S_"Fmin"" soit ""3,893" ≥ "1,4" $
] <iso1-flexion-au-pied-roue-2>

#hypothese[Ce calcul ne couvre pas : grippage et micropiqûres ; rupture d'une jante mince.]

== Engrenage lent <e2>

#donnees(
  ([Service, à la roue 1], [], [T.arbre2]),
  ([Denture de la roue 2], [], [extérieure #defaut]),
  ([Nombre de dents de la roue 1], [$z_"1"$], [23]),
  ([Nombre de dents de la roue 2], [$z_"2"$], [67]),
  ([Angle d'hélice], [$β$], [14°]),
  ([Sens de l'hélice de la roue 1], [], [droite]),
  ([Angle de pression normal], [$α_"n"$], [20° #defaut]),
  ([Coefficient de déport de la roue 1], [$x_"1"$], [0 #defaut]),
  ([Coefficient de déport de la roue 2], [$x_"2"$], [0 #defaut]),
  ([Largeur visée, en modules], [$k_"0"$], [$k = 14$]),
  ([Crémaillère de référence], [], [A #defaut]),
  ([Série de modules ISO 54], [], [complète #defaut]),
  ([Résistance pratique à l'extension], [$σ_"pe"$], [420 MPa]),
  ([Rapport de conduite minimal], [$ε_"min"$], [1,1 #defaut]),
  ([Épaisseur minimale en tête], [$s_"min"$], [$"0,2" dot m_"n" = "0,2" × "3,5 mm" = "0,7 mm"$]),
  ([Vide minimal à fond de dent], [$c_"min"$], [$"0,1" dot m_"n" = "0,1" × "3,5 mm" = "0,35 mm"$]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Couple de dimensionnement, facteur de service compris], [$C_"0"$], [412,8 N·m]),
  ([Module nécessaire, la dent travaillant comme une poutre encastrée], [$m_"0"$], [3,221 mm]),
  ([Module normalisé], [$m_"n"$], [3,5 mm]),
  ([Rapport de transmission], [$i$], [2,913]),
  ([Somme des nombres de dents], [$z_"Σ"$], [90]),
  ([Largeur de denture], [$b$], [49 mm]),
  ([Module apparent], [$m_"t"$], [3,607 mm]),
  ([Angle de pression apparent], [$α_"t"$], [20,56°]),
  ([Angle d'hélice de base], [$β_"b"$], [13,14°]),
  ([Diamètre primitif de la roue 1], [$d_"1"$], [82,96 mm]),
  ([Diamètre primitif de la roue 2], [$d_"2"$], [241,7 mm]),
  ([Diamètre de base de la roue 1], [$d_"b1"$], [77,68 mm]),
  ([Diamètre de base de la roue 2], [$d_"b2"$], [226,3 mm]),
  ([Entraxe], [$a$], [162,3 mm]),
  ([Angle de pression de fonctionnement], [$α_"w"$], [20,56°]),
  ([Saillie, hors déport], [$h_"aP"$], [3,5 mm]),
  ([Creux de la crémaillère], [$h_"fP"$], [4,375 mm]),
  ([Rayon de pied de la crémaillère], [$ρ_"fP"$], [1,33 mm]),
  ([Diamètre de tête de la roue 1], [$d_"a1"$], [89,96 mm]),
  ([Diamètre de pied de la roue 1], [$d_"f1"$], [74,21 mm]),
  ([Diamètre de tête de la roue 2], [$d_"a2"$], [248,7 mm]),
  ([Diamètre de pied de la roue 2], [$d_"f2"$], [232,9 mm]),
  ([Épaisseur normale au primitif de la roue 1], [$s_"1"$], [5,498 mm]),
  ([Épaisseur normale au primitif de la roue 2], [$s_"2"$], [5,498 mm]),
  ([Angle d'incidence en tête de la roue 1], [$α_"a1"$], [30,29°]),
  ([Angle d'incidence en tête de la roue 2], [$α_"a2"$], [24,50°]),
  ([Longueur de conduite, du point primitif à la tête de la roue 1], [$g_"1"$], [8,122 mm]),
  ([Longueur de conduite, du point primitif à la tête de la roue 2], [$g_"2"$], [9,128 mm]),
  ([Rapport de conduite apparent], [$ε_"α"$], [1,626]),
  ([Rapport de recouvrement], [$ε_"β"$], [1,078]),
  ([Rapport de conduite total], [$ε_"γ"$], [2,704]),
  ([Hauteur du flanc droit de l'outil, sous sa ligne de référence], [$h_"l"$], [3,500 mm]),
  ([Nombre de dents limite de la roue 1, au taillage par crémaillère], [$z_"min1"$], [16]),
  ([Épaisseur normale en tête de la roue 1], [$s_"a1"$], [2,523 mm]),
  ([Nombre de dents limite de la roue 2], [$z_"min2"$], [16]),
  ([Épaisseur normale en tête de la roue 2], [$s_"a2"$], [2,784 mm]),
  ([Longueur disponible jusqu'au bas de la développante de la roue 1], [$g_"2max"$], [9,965 mm]),
  ([Longueur disponible jusqu'au bas de la développante de la roue 2], [$g_"1max"$], [9,965 mm]),
  ([Vide à fond de dent], [$c$], [0,875 mm]),
  ([Vitesse au primitif], [$v$], [0,8864 m/s]),
  ([Effort tangentiel, au primitif], [$F_"t"$], [9 950 N]),
  ([Effort radial], [$F_"r"$], [3 732 N]),
  ([Effort axial], [$F_"a"$], [2 481 N]),
  ([Effort sur la dent, dans le plan normal], [$T$], [10 250 N]),
  ([Coefficient de largeur], [$k$], [14]),
  ([Module nécessaire], [$m_"min"$], [3,090 mm]),
  ([Facteur de pression, le même pour les deux roues], [$K_"0"$], [3,388 MPa]),
  ([Nombre de dents virtuel de la roue 1], [$z_"n1"$], [25,00]),
  ([Nombre de dents virtuel de la roue 2], [$z_"n2"$], [72,81]),
  ([Nombre de dents à prendre pour mesurer la roue 1], [$k_"W1"$], [3]),
  ([Écartement sur ces dents, sans jeu], [$W_"1"$], [27,06 mm]),
  ([Nombre de dents à prendre pour mesurer la roue 2], [$k_"W2"$], [9]),
  ([Écartement sur ces dents, sans jeu], [$W_"2"$], [91,41 mm]),
)

#source[Engrenages cylindriques à développante : géométrie selon ISO 21771, crémaillère de référence selon ISO 53]

#source[Modules normalisés selon ISO 54]

#verification(true, [Rapport de conduite], [61,5 %])[
  $ ε_"α" ≥ 1" et "ε_"γ" ≥ ε_"min"" soit ""1,626" ≥ 1" et ""2,704" ≥ "1,1" $
] <e2-rapport-de-conduite>

#verification(true, [Interférence de taillage, roue 1], [69,6 %])[
  $ z_"1" ≥ z_"min1"" soit "23 ≥ 16 $
] <e2-interference-de-taillage-roue-1>

#verification(true, [Interférence de taillage, roue 2], [23,9 %])[
  $ z_"2" ≥ z_"min2"" soit "67 ≥ 16 $
] <e2-interference-de-taillage-roue-2>

#verification(true, [Épaisseur en tête de dent], [27,7 %])[
  $ op("min")(s_"a1" thin \; s_"a2") ≥ s_"min" $
  $ op("min")(s_"a1" thin \; s_"a2") = op("min")("2,523 mm" thin \; "2,784 mm") = "2,523 mm" $
  $ "2,523 mm" ≥ "0,7 mm" $
] <e2-epaisseur-en-tete-de-dent>

#verification(true, [Interférence de fonctionnement], [91,6 %])[
  $ g_"1" ≤ g_"1max"" et "g_"2" ≤ g_"2max"" soit ""8,122 mm" ≤ "9,965 mm"" et ""9,128 mm" ≤ "9,965 mm" $
] <e2-interference-de-fonctionnement>

#verification(true, [Vide à fond de dent], [40,0 %])[
  $ c ≥ c_"min"" soit ""0,875 mm" ≥ "0,35 mm" $
] <e2-vide-a-fond-de-dent>

#hypothese[Les efforts sont ceux du couple corrigé par le facteur de service, sans frottement.]

#source[Formules d'avant-projet des cours de construction mécanique : dent assimilée à une poutre encastrée, facteur de pression]

#verification(true, [Module, en flexion], [88,3 %])[
  $ m_"n" ≥ m_"min"" soit ""3,5 mm" ≥ "3,090 mm" $
] <e2-module-en-flexion>

#tableau([Engrenage lent : caractéristiques de la denture], <e2-denture>, partie(
  (auto, auto, auto, auto, ),
  (left, left, right, right, ),
  (colonne[Caractéristique][], colonne[Symbole][], colonne[Roue 1][], colonne[Roue 2][], ),
  ([Nombre de dents], [$z$], [23], [67]),
  ([Module normal], [$m_"n"$], [3,5 mm], [3,5 mm]),
  ([Angle de pression normal], [$α_"n"$], [20°], [20°]),
  ([Crémaillère de référence ISO 53], [], [A], [A]),
  ([Angle d'hélice], [$β$], [14°], [14°]),
  ([Sens de l'hélice], [], [droite], [gauche]),
  ([Coefficient de déport], [$x$], [0], [0]),
  ([Diamètre primitif], [$d$], [82,9644 mm], [241,679 mm]),
  ([Diamètre de tête], [$d_"a"$], [89,9644 mm], [248,679 mm]),
  ([Diamètre de pied], [$d_"f"$], [74,2144 mm], [232,929 mm]),
  ([Diamètre de base], [$d_"b"$], [77,6791 mm], [226,283 mm]),
  ([Largeur], [$b$], [49 mm], [49 mm]),
  ([Épaisseur normale au primitif], [$s$], [5,49779 mm], [5,49779 mm]),
  ([Nombre de dents de la mesure], [$k_"W"$], [3], [9]),
  ([Écartement, sans jeu], [$W$], [27,0599 mm], [91,4052 mm]),
  ([Entraxe], [$a$], [162,322 mm], [162,322 mm]),
))

#hypothese[Ce calcul ne couvre pas : grippage et échauffement.]

== Capacité de l'engrenage lent <iso2>

#donnees(
  ([Engrenage], [$E$], [E2]),
  ([Limite d'endurance au contact de la roue 1], [$σ_"Hlim1"$], [$σ_"Hlim" = "1 500 MPa"$]),
  ([Limite d'endurance au contact de la roue 2], [$σ_"Hlim2"$], [$σ_"Hlim1" = "1 500 MPa"$]),
  ([Limite d'endurance nominale en flexion de la roue 1], [$σ_"Flim1"$], [$σ_"Flim" = "430 MPa"$]),
  ([Limite d'endurance nominale en flexion de la roue 2], [$σ_"Flim2"$], [$σ_"Flim1" = "430 MPa"$]),
  ([Module d'élasticité de la roue 1], [$E_"1"$], [206 000 MPa #defaut]),
  ([Module d'élasticité de la roue 2], [$E_"2"$], [206 000 MPa #defaut]),
  ([Coefficient de Poisson de la roue 1], [$ν_"1"$], [0,3 #defaut]),
  ([Coefficient de Poisson de la roue 2], [$ν_"2"$], [0,3 #defaut]),
  ([Facteur d'application], [$K_"A"$], [$K_"s,T.arbre2" = "1,25"$]),
  ([Facteur dynamique], [$K_"v"$], [1,02]),
  ([Facteur de répartition longitudinale, au contact], [$K_"Hβ"$], [1,3]),
  ([Facteur de répartition transversale, au contact], [$K_"Hα"$], [1,1]),
  ([Facteur de répartition longitudinale, au pied], [$K_"Fβ"$], [$K_"Hβ" = "1,3"$]),
  ([Facteur de répartition transversale, au pied], [$K_"Fα"$], [$K_"Hα" = "1,1"$]),
  ([Facteur de durée de la roue 1, au contact], [$Z_"NT1"$], [0,95]),
  ([Facteur de durée de la roue 2, au contact], [$Z_"NT2"$], [0,98]),
  ([Facteur de lubrifiant], [$Z_"L"$], [1 #defaut]),
  ([Facteur de vitesse], [$Z_"v"$], [1 #defaut]),
  ([Facteur de rugosité des flancs], [$Z_"R"$], [1 #defaut]),
  ([Facteur d'écrouissage de la roue 2], [$Z_"W"$], [1 #defaut]),
  ([Facteur de dimension, au contact], [$Z_"X"$], [1 #defaut]),
  ([Facteur de durée de la roue 1, au pied], [$Y_"NT1"$], [0,92]),
  ([Facteur de durée de la roue 2, au pied], [$Y_"NT2"$], [0,94]),
  ([Facteur relatif de sensibilité à l'entaille], [$Y_"δ"$], [1 #defaut]),
  ([Facteur relatif de rugosité du pied], [$Y_"R"$], [1 #defaut]),
  ([Facteur de dimension, au pied], [$Y_"X"$], [1 #defaut]),
  ([Facteur de concentration de la roue d'essai], [$Y_"ST"$], [2 #defaut]),
  ([Sécurité minimale au contact], [$S_"Hmin"$], [1 #defaut]),
  ([Sécurité minimale en flexion], [$S_"Fmin"$], [1,4 #defaut]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Effort tangentiel nominal], [$F_"t"$], [7 960 N]),
  ([Facteur de zone], [$Z_"H"$], [2,434]),
  ([Facteur d'élasticité], [$Z_"E"$], [$"189,8 MPa"^"0,5"$]),
  ([Facteur de conduite, le recouvrement atteignant 1], [$Z_"ε"$], [0,7843]),
  ([Facteur de contact unique de la roue 1], [$Z_"B"$], [1]),
  ([Facteur de contact unique de la roue 2], [$Z_"D"$], [1]),
  ([Facteur d'hélice], [$Z_"β"$], [1,015]),
  ([Pression nominale au point primitif], [$σ_"H0"$], [596,5 MPa]),
  ([Facteur de charge au contact], [$K_"H"$], [1,823]),
  ([Pression de contact sur la roue 1], [$σ_"H1"$], [805,4 MPa]),
  ([Pression de contact sur la roue 2], [$σ_"H2"$], [805,4 MPa]),
  ([Sécurité au contact de la roue 1], [$S_"H1"$], [1,769]),
  ([Sécurité au contact de la roue 2], [$S_"H2"$], [1,825]),
  ([Saillie de la roue 1], [$h_"a1"$], [3,5 mm]),
  ([Saillie de la roue 2], [$h_"a2"$], [3,5 mm]),
  ([Rapport de conduite virtuel], [$ε_"αn"$], [1,714]),
  ([Complément de l'angle des tangentes qui situent la section critique (Dent 1)], [$τ$], [60°]),
  ([Demi-largeur du plat en tête d'outil (Dent 1)], [$E$], [0,2252 mm]),
  ([Grandeur auxiliaire (Dent 1)], [$G$], [−0,87]),
  ([Grandeur auxiliaire (Dent 1)], [$H$], [−0,9267]),
  ([Angle auxiliaire (Dent 1)], [$θ$], [48,57°]),
  ([Corde de la section critique (Dent 1)], [$s_"Fn"$], [7,056 mm]),
  ([Rayon du congé dans cette section (Dent 1)], [$ρ_"F"$], [1,961 mm]),
  ([Angle d'incidence en tête (Dent 1)], [$α_"an"$], [29,53°]),
  ([Angle d'incidence au plus haut point de contact unique (Dent 1)], [$α_"en"$], [21,15°]),
  ([Demi-épaisseur angulaire de la dent en ce point (Dent 1)], [$γ_"e"$], [3,438°]),
  ([Inclinaison de l'effort (Dent 1)], [$α_"Fen"$], [17,72°]),
  ([Bras de levier de l'effort (Dent 1)], [$h_"Fe"$], [3,241 mm]),
  ([Facteur de forme (Dent 1)], [$Y_"F"$], [1,386]),
  ([Rapport de la corde au bras de levier (Dent 1)], [$L$], [2,177]),
  ([Paramètre d'entaille (Dent 1)], [$q_"s"$], [1,799]),
  ([Facteur de concentration de contrainte (Dent 1)], [$Y_"S"$], [1,922]),
  ([Complément de l'angle des tangentes qui situent la section critique (Dent 2)], [$τ$], [60°]),
  ([Demi-largeur du plat en tête d'outil (Dent 2)], [$E$], [0,2252 mm]),
  ([Grandeur auxiliaire (Dent 2)], [$G$], [−0,87]),
  ([Grandeur auxiliaire (Dent 2)], [$H$], [−1,006]),
  ([Angle auxiliaire (Dent 2)], [$θ$], [55,63°]),
  ([Corde de la section critique (Dent 2)], [$s_"Fn"$], [7,784 mm]),
  ([Rayon du congé dans cette section (Dent 2)], [$ρ_"F"$], [1,706 mm]),
  ([Angle d'incidence en tête (Dent 2)], [$α_"an"$], [23,85°]),
  ([Angle d'incidence au plus haut point de contact unique (Dent 2)], [$α_"en"$], [20,83°]),
  ([Demi-épaisseur angulaire de la dent en ce point (Dent 2)], [$γ_"e"$], [1,120°]),
  ([Inclinaison de l'effort (Dent 2)], [$α_"Fen"$], [19,71°]),
  ([Bras de levier de l'effort (Dent 2)], [$h_"Fe"$], [3,503 mm]),
  ([Facteur de forme (Dent 2)], [$Y_"F"$], [1,216]),
  ([Rapport de la corde au bras de levier (Dent 2)], [$L$], [2,222]),
  ([Paramètre d'entaille (Dent 2)], [$q_"s"$], [2,281]),
  ([Facteur de concentration de contrainte (Dent 2)], [$Y_"S"$], [2,150]),
  ([Facteur d'hélice], [$Y_"β"$], [0,8833]),
  ([Contrainte nominale au pied de la roue 1], [$σ_"F01"$], [109,2 MPa]),
  ([Contrainte nominale au pied de la roue 2], [$σ_"F02"$], [107,2 MPa]),
  ([Facteur de charge au pied], [$K_"F"$], [1,823]),
  ([Contrainte au pied de la roue 1], [$σ_"F1"$], [199,1 MPa]),
  ([Contrainte au pied de la roue 2], [$σ_"F2"$], [195,5 MPa]),
  ([Sécurité en flexion de la roue 1], [$S_"F1"$], [3,975]),
  ([Sécurité en flexion de la roue 2], [$S_"F2"$], [4,136]),
)

#source[ISO 6336\-2:2006 (pression de contact) et ISO 6336\-3:2006 (flexion au pied), méthode B]

#hypothese[Les facteurs de charge, de durée, de lubrification et de dimension sont des données : ils ne sont pas calculés ici.]

#verification(true, [Pression de contact, roue 1], [56,5 %])[
  $ S_"H1" ≥ S_"Hmin"" soit ""1,769" ≥ 1 $
] <iso2-pression-de-contact-roue-1>

#verification(true, [Pression de contact, roue 2], [54,8 %])[
  $ S_"H2" ≥ S_"Hmin"" soit ""1,825" ≥ 1 $
] <iso2-pression-de-contact-roue-2>

#source[ISO 6336\-3:2006, méthode B : facteur de forme et facteur de concentration de contrainte]

#hypothese[Les jantes sont épaisses et les dents ne fléchissent que dans un sens ; le facteur de dent profonde est pris égal à 1.]

#verification(true, [Flexion au pied, roue 1], [35,2 %])[
  $ S_"F1" ≥ S_"Fmin"" soit ""3,975" ≥ "1,4" $
] <iso2-flexion-au-pied-roue-1>

#verification(true, [Flexion au pied, roue 2], [33,9 %])[
  $ S_"F2" ≥ S_"Fmin"" soit ""4,136" ≥ "1,4" $
] <iso2-flexion-au-pied-roue-2>

#hypothese[Ce calcul ne couvre pas : grippage et micropiqûres ; rupture d'une jante mince.]

= Arbres <arbres>

Les trois arbres sont dans un même plan horizontal et se suivent vers les z croissants ; le moteur est sous l'arbre d'entrée. Les abscisses partent du palier côté poulie.

#donnees(
  ([Contrainte admissible, fatigue et entailles comprises], [$σ_"adm"$], [70 MPa]),
  ([Distance d'une roue au milieu d'un palier], [$nom("marge")$], [20 mm]),
  ([Distance entre les deux roues], [$nom("écart")$], [10 mm]),
)

#etape[Milieu de l'engrenage rapide][
  $ x_"1" = nom("marge") + frac(b_"E1", 2) = "20 mm" + frac("31,5 mm", 2) = resultat("35,75 mm") $
]

#etape[Milieu de l'engrenage lent][
  $ x_"2" = nom("marge") + b_"E1" + nom("écart") + frac(b_"E2", 2) = "20 mm" + "31,5 mm" + "10 mm" + frac("49 mm", 2) = resultat("86 mm") $
]

#etape[Portée entre paliers][
  $ L = x_"2" + frac(b_"E2", 2) + nom("marge") = "86 mm" + frac("49 mm", 2) + "20 mm" = resultat("130,5 mm") $
]

== Arbre d'entrée <i>

#donnees(
  ([Conditions de service], [], [T.arbre1]),
  ([Contrainte admissible], [$σ_"adm"$], [70 MPa]),
  ([Critère de résistance], [], [Tresca #defaut]),
  ([Sens de rotation autour de +x], [], [directe]),
  ([L'arbre tourne sous ses charges], [], [oui #defaut]),
  ([Poids propre compté], [], [non #defaut]),
  ([Pesanteur], [$g$], [9,81 m/s² #defaut]),
)

#source[Statique et théorie des poutres ; moment idéal de Tresca ou de von Mises]

=== Modèle <i-modele>

L'axe $x$ est celui de l'arbre, $y$ est vertical vers le haut et $z$ complète le trièdre direct. Toutes les actions sont celles que subit l'arbre.

#illustration([Schéma de l'arbre, cotes en mm], <i-schema>, image("reducteur.figures/i-schema.svg"))

#tableau([Appuis], <i-appuis>, partie(
  (auto, auto, auto, ),
  (left, left, right, ),
  (colonne[Appui][], colonne[Liaison][], colonne[$x$][mm], ),
  ([A], [linéaire annulaire], [0]),
  ([B], [rotule], [130,5]),
))

#hypothese[Le couple du service est pris corrigé, avec un facteur de service de 1,25 ; les autres charges sont prises telles que données.]

=== Charges <i-charges>

==== Poulie P <i-p>

#donnees(
  ([Abscisse], [$x$], [−55 mm]),
  ([Direction de l'autre poulie, de +y vers +z], [$θ$], [180°]),
  ([Rôle], [], [menée]),
  ([Couple transmis], [$C$], [$C_"c,T.arbre1" = "118,1 N·m"$]),
  ([Courroie, qui donne le diamètre et les tensions], [], [C]),
)

#source[Équilibre de la poulie sous les tensions de ses deux brins]

#hypothese[L'effort d'une courroie sur ses arbres est pris suivant la ligne des centres.]

#etape[Diamètre primitif][
  $ d = d_"2,C" = resultat("250 mm") $
]

#etape[Tension du brin mou][
  $ t = t_"C" = resultat("268,6 N") $
]

#etape[Tension du brin tendu][
  $ T = T_"C" = resultat("1 056 N") $
]

#etape[Effort sur l'arbre][
  $ F = F_"C" = resultat("1 318 N") $
]

#etape[Couple sur l'arbre][
  $ M_"x" = C = resultat("118,1 N·m") $
]

#etape[Composante suivant y][
  $ F_"y" = F dot op("cos")(θ) = "1 318 N" × op("cos")("180°") = resultat("−1 318 N") $
]

#etape[Composante suivant z][
  $ F_"z" = F dot op("sin")(θ) = "1 318 N" × op("sin")("180°") = resultat("0 N") $
]

==== Roue R <i-r>

#donnees(
  ([Abscisse], [$x$], [$x_"1" = "35,75 mm"$]),
  ([Engrenage, qui donne la taille et les efforts], [], [E1]),
  ([Numéro de la roue dans l'engrenage], [$n$], [1 #defaut]),
  ([Type de roue], [], [cylindrique #defaut]),
  ([Position de l'engrènement, de +y vers +z], [$θ$], [90°]),
  ([Rôle], [], [menante]),
  ([Couple transmis], [$C$], [$C_"c,T.arbre1" = "118,1 N·m"$]),
)

#source[Statique de l'engrènement : effort normal à la denture, appliqué au point primitif à mi-largeur]

#etape[Diamètre de fonctionnement][
  $ d = d_"1,E1" = resultat("54,41 mm") $
]

#etape[Sens de l'hélice][
  $ nom("sens") = nom("sens")_"E1" = "gauche" $
]

#etape[Effort tangentiel][
  $ F_"t" = F_"t,E1" = resultat("4 342 N") $
]

#etape[Effort radial][
  $ F_"r" = F_"r,E1" = resultat("1 662 N") $
]

#etape[Effort axial][
  $ F_"a" = F_"a,E1" = resultat("1 411 N") $
]

#hypothese[Les deux roues d'un engrenage subissent le même effort ; les pertes ne réduisent que le couple de l'arbre mené.]

#etape[Effort sur la dent][
  $ F = sqrt(F_"t"^"2" + F_"r"^"2" + F_"a"^"2") = sqrt(("4 342 N")^"2" + ("1 662 N")^"2" + ("1 411 N")^"2") = resultat("4 859 N") $
]

#etape[Couple sur l'arbre][
  $ M_"x" = −C = resultat("−118,1 N·m") $
]

#etape[Composante suivant y][
  $ F_"y" = −F_"r" dot op("cos")(θ) + F_"t" dot op("sin")(θ) = −"1 662 N" × op("cos")("90°") + "4 342 N" × op("sin")("90°") = resultat("4 342 N") $
]

#etape[Composante suivant z][
  $ F_"z" = −F_"r" dot op("sin")(θ) - F_"t" dot op("cos")(θ) = −"1 662 N" × op("sin")("90°") - "4 342 N" × op("cos")("90°") = resultat("−1 662 N") $
]

#etape[Composante suivant x][
  $ F_"x" = −F_"a" = resultat("−1 411 N") $
]

#etape[Moment de l'effort axial autour de y][
  $ M_"y" = frac(F_"x" dot d, 2) dot op("sin")(θ) = frac("−1 411 N" × "54,41 mm", 2) × op("sin")("90°") = resultat("−38,38 N·m") $
]

#etape[Moment de l'effort axial autour de z][
  $ M_"z" = frac(−F_"x" dot d, 2) dot op("cos")(θ) = frac(−("−1 411 N") × "54,41 mm", 2) × op("cos")("90°") = resultat("0 N·m") $
]

==== Bilan des charges <i-bilan-des-charges>

#tableau([Charges ponctuelles, réduites sur l'axe de l'arbre], <i-charges-2>, partie(
  (auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, ),
  (colonne[Charge][], colonne[$x$][mm], colonne[$F_"x"$][N], colonne[$F_"y"$][N], colonne[$F_"z"$][N], colonne[$M_"x"$][N·m], colonne[$M_"y"$][N·m], ),
  ([P], [−55], [0], [−1 318], [0], [118,1], [0]),
  ([R], [35,75], [−1 411], [4 342], [−1 662], [−118,1], [−38,38]),
))

=== Réactions des appuis <i-reactions-des-appuis>

#illustration([Charges et réactions, fléchées dans leur sens réel, en valeurs algébriques], <i-isolement>, image("reducteur.figures/i-isolement.svg"))

#etape[Plan xy, équilibre des moments en A][
  $ sum M_"z/A" = F_"y,P" dot (x_"P" - x_"A") + F_"y,R" dot (x_"R" - x_"A") + F_"y,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"y,B" & = frac(−F_"y,P" dot (x_"P" - x_"A") - F_"y,R" dot (x_"R" - x_"A"), x_"B" - x_"A") \
    & = frac(−("−1 318 N") × ("−55 mm" - "0 mm") - "4 342 N" × ("35,75 mm" - "0 mm"), "130,5 mm" - "0 mm") = resultat("−1 745 N") $
]

#etape[Plan xy, équilibre des forces][
  $ sum F_"y" = F_"y,P" + F_"y,R" + F_"y,B" + F_"y,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"y,A" = −F_"y,P" - F_"y,R" - F_"y,B" = −("−1 318 N") - "4 342 N" - ("−1 745 N") = resultat("−1 279 N") $
]

#etape[Plan xz, équilibre des moments en A][
  $ sum M_"y/A" = −F_"z,R" dot (x_"R" - x_"A") + M_"y,R" - F_"z,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"z,B" & = frac(−F_"z,R" dot (x_"R" - x_"A") + M_"y,R", x_"B" - x_"A") = frac(−("−1 662 N") × ("35,75 mm" - "0 mm") + ("−38,38 N·m"), "130,5 mm" - "0 mm") \
    & = resultat("161,1 N") $
]

#etape[Plan xz, équilibre des forces][
  $ sum F_"z" = F_"z,R" + F_"z,B" + F_"z,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"z,A" = −F_"z,R" - F_"z,B" = −("−1 662 N") - "161,1 N" = resultat("1 501 N") $
]

#etape[Équilibre axial][
  $ sum F_"x" = F_"x,R" + F_"x,B" = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"x,B" = −F_"x,R" = −("−1 411 N") = resultat("1 411 N") $
]

#etape[Équilibre des couples][
  $ sum M_"x" = M_"x,P" + M_"x,R" = 0 $
]

#etape[Charge radiale sur l'appui A][
  $ F_"r,A" = sqrt(F_"y,A"^"2" + F_"z,A"^"2") = sqrt(("−1 279 N")^"2" + ("1 501 N")^"2") = resultat("1 972 N") $
]

#etape[Charge radiale sur l'appui B][
  $ F_"r,B" = sqrt(F_"y,B"^"2" + F_"z,B"^"2") = sqrt(("−1 745 N")^"2" + ("161,1 N")^"2") = resultat("1 752 N") $
]

#tableau([Actions des appuis sur l'arbre], <i-reactions>, partie(
  (auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, ),
  (colonne[Appui][], colonne[$F_"x"$][N], colonne[$F_"y"$][N], colonne[$F_"z"$][N], colonne[$F_"r"$][N], ),
  ([A], [0], [−1 279], [1 501], [1 972]),
  ([B], [1 411], [−1 745], [161,1], [1 752]),
))

=== Efforts intérieurs <i-efforts-interieurs>

Dans chaque plan, l'effort tranchant et le moment fléchissant en $x$ sont ceux de tout ce qui est à gauche de la section : une force $F$ appliquée en $a$ ajoute $F$·($x$ − $a$) au moment.

Les expressions numériques sont en N·m, pour $x$ en mètres.

#etape[Plan $nom("xy")$, de −55 mm à 0 mm][
  $ M_"xy" (x) = F_"y,P" dot (x - x_"P") = −"1 318" dot x - "72,49" $
]

#etape[Plan $nom("xy")$, de 0 mm à 35,75 mm][
  $ M_"xy" (x) = F_"y,P" dot (x - x_"P") + F_"y,A" dot (x - x_"A") = −"2 597" dot x - "72,49" $
]

#etape[Plan $nom("xy")$, de 35,75 mm à 130,5 mm][
  $ M_"xy" (x) = F_"y,P" dot (x - x_"P") + F_"y,A" dot (x - x_"A") + F_"y,R" dot (x - x_"R") = "1 745" dot x - "227,7" $
]

#etape[Plan $nom("xz")$, de −55 mm à 0 mm][
  $ M_"xz" (x) = 0 $
]

#etape[Plan $nom("xz")$, de 0 mm à 35,75 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") = "1 501" dot x $
]

#etape[Plan $nom("xz")$, de 35,75 mm à 130,5 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") + F_"z,R" dot (x - x_"R") + M_"y,R" = −"161,1" dot x + "21,02" $
]

#illustration([Effort tranchant et moment fléchissant dans le plan xy], <i-plan-xy>, image("reducteur.figures/i-plan-xy.svg"))

#illustration([Effort tranchant et moment fléchissant dans le plan xz], <i-plan-xz>, image("reducteur.figures/i-plan-xz.svg"))

#annonce[À chaque station, les moments se composent comme à la section critique, détaillée plus loin. Là où un effort saute, le tableau donne les deux côtés.]

#tableau([Sollicitations aux stations], <i-stations>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (right, left, right, right, right, right, right, right, right, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$N$][N], colonne[$M_"xy"$][N·m], colonne[$M_"xz"$][N·m], colonne[$M_"f"$][N·m], colonne[$M_"t"$][N·m], colonne[$M_"i"$][N·m], colonne[$d_"SER"$][mm], ),
  ([−55], [P], [0], [0], [0], [0], [118,1], [118,1], [25,81]),
  ([−27,5], [], [0], [−36,25], [0], [36,25], [118,1], [123,6], [26,20]),
  ([0], [A], [0], [−72,49], [0], [72,49], [118,1], [138,6], [27,22]),
  ([17,875], [], [0], [−118,9], [26,82], [121,9], [118,1], [169,8], [29,12]),
  retenue([$"35,75"^("−")$], [R], [0], [−165,3], [53,65], [173,8], [118,1], [210,2], [31,27]),
  ([$"35,75"^("+")$], [R], [1 411], [−165,3], [15,26], [166,0], [0], [166,0], [28,91]),
  ([83,125], [], [1 411], [−82,67], [7,632], [83,02], [0], [83,02], [22,95]),
  ([130,5], [B], [1 411], [0], [0], [0], [0], [0], [0]),
))

#illustration([Sollicitations résultantes], <i-resultantes>, image("reducteur.figures/i-resultantes.svg"))

=== Section critique <i-section-critique>

Le moment idéal est maximal en $x$ \= 35,75 mm (R).

#donnees(
  ([Moment fléchissant dans le plan xy], [$M_"xy"$], [−165,3 N·m]),
  ([Moment fléchissant dans le plan xz], [$M_"xz"$], [53,65 N·m]),
  ([Moment de torsion], [$M_"t"$], [118,1 N·m]),
)

#etape[Moment fléchissant résultant][
  $ M_"f" = sqrt(M_"xy"^"2" + M_"xz"^"2") = sqrt(("−165,3 N·m")^"2" + ("53,65 N·m")^"2") = resultat("173,8 N·m") $
]

#etape[Moment idéal selon Tresca][
  $ M_"i,max" = sqrt(M_"f"^"2" + M_"t"^"2") = sqrt(("173,8 N·m")^"2" + ("118,1 N·m")^"2") = resultat("210,2 N·m") $
]

#etape[Diamètre minimal, celui du solide d'égale résistance à cette section][
  $ d_"min" = root(3, frac(32 dot M_"i,max", π dot σ_"adm")) = root(3, frac(32 × "210,2 N·m", π × "70 MPa")) = resultat("31,27 mm") $
]

#hypothese[Le diamètre $d_"min"$ est celui d'un arbre plein, sans concentration de contrainte ; il néglige les efforts normal et tranchant.]

#etape[Exposant de la formule des arbres de manège, pour $display(frac(P_"c,T.arbre1" ["kW"], N_"T.arbre1" ["tr/min"])) < 1" : ""0,01237" < 1$][
  $ n = resultat(4) $
]

#etape[Diamètre par la formule des arbres de manège, qui limite la torsion d'un arbre en acier][
  $ d_"manège" = "130 mm" dot (frac(P_"c,T.arbre1" ["kW"], N_"T.arbre1" ["tr/min"]))^(1\/n) = "130 mm" × (frac(9, "727,5"))^(1\/4) = resultat("43,36 mm") $
]

#hypothese[Ce calcul ne couvre pas : flambage ; résonance de torsion et balourd.]

== Arbre intermédiaire <ii>

#donnees(
  ([Conditions de service], [], [T.arbre2]),
  ([Contrainte admissible], [$σ_"adm"$], [70 MPa]),
  ([Critère de résistance], [], [Tresca #defaut]),
  ([Sens de rotation autour de +x], [], [indirecte]),
  ([L'arbre tourne sous ses charges], [], [oui #defaut]),
  ([Poids propre compté], [], [non #defaut]),
  ([Pesanteur], [$g$], [9,81 m/s² #defaut]),
)

#source[Statique et théorie des poutres ; moment idéal de Tresca ou de von Mises]

=== Modèle <ii-modele>

L'axe $x$ est celui de l'arbre, $y$ est vertical vers le haut et $z$ complète le trièdre direct. Toutes les actions sont celles que subit l'arbre.

#illustration([Schéma de l'arbre, cotes en mm], <ii-schema>, image("reducteur.figures/ii-schema.svg"))

#tableau([Appuis], <ii-appuis>, partie(
  (auto, auto, auto, ),
  (left, left, right, ),
  (colonne[Appui][], colonne[Liaison][], colonne[$x$][mm], ),
  ([A], [rotule], [0]),
  ([B], [linéaire annulaire], [130,5]),
))

#hypothese[Le couple du service est pris corrigé, avec un facteur de service de 1,25 ; les autres charges sont prises telles que données.]

=== Charges <ii-charges>

==== Roue R1 <ii-r1>

#donnees(
  ([Abscisse], [$x$], [$x_"1" = "35,75 mm"$]),
  ([Engrenage, qui donne la taille et les efforts], [], [E1]),
  ([Numéro de la roue dans l'engrenage], [$n$], [2 #defaut]),
  ([Type de roue], [], [cylindrique #defaut]),
  ([Position de l'engrènement, de +y vers +z], [$θ$], [270°]),
  ([Rôle], [], [menée]),
  ([Couple transmis], [$C$], [$C_"c,T.arbre2" = "412,8 N·m"$]),
)

#source[Statique de l'engrènement : effort normal à la denture, appliqué au point primitif à mi-largeur]

#etape[Diamètre de fonctionnement][
  $ d = d_"2,E1" = resultat("194,0 mm") $
]

#etape[Sens de l'hélice][
  $ nom("sens") = nom("sens2")_"E1" = "droite" $
]

#etape[Effort tangentiel][
  $ F_"t" = F_"t,E1" = resultat("4 342 N") $
]

#etape[Effort radial][
  $ F_"r" = F_"r,E1" = resultat("1 662 N") $
]

#etape[Effort axial][
  $ F_"a" = F_"a,E1" = resultat("1 411 N") $
]

#hypothese[Les deux roues d'un engrenage subissent le même effort ; les pertes ne réduisent que le couple de l'arbre mené.]

#etape[Effort sur la dent][
  $ F = sqrt(F_"t"^"2" + F_"r"^"2" + F_"a"^"2") = sqrt(("4 342 N")^"2" + ("1 662 N")^"2" + ("1 411 N")^"2") = resultat("4 859 N") $
]

#etape[Couple sur l'arbre][
  $ M_"x" = −C = resultat("−412,8 N·m") $
]

#etape[Composante suivant y][
  $ F_"y" = −F_"r" dot op("cos")(θ) + F_"t" dot op("sin")(θ) = −"1 662 N" × op("cos")("270°") + "4 342 N" × op("sin")("270°") = resultat("−4 342 N") $
]

#etape[Composante suivant z][
  $ F_"z" = −F_"r" dot op("sin")(θ) - F_"t" dot op("cos")(θ) = −"1 662 N" × op("sin")("270°") - "4 342 N" × op("cos")("270°") = resultat("1 662 N") $
]

#etape[Composante suivant x][
  $ F_"x" = F_"a" = resultat("1 411 N") $
]

#etape[Moment de l'effort axial autour de y][
  $ M_"y" = frac(F_"x" dot d, 2) dot op("sin")(θ) = frac("1 411 N" × "194,0 mm", 2) × op("sin")("270°") = resultat("−136,8 N·m") $
]

#etape[Moment de l'effort axial autour de z][
  $ M_"z" = frac(−F_"x" dot d, 2) dot op("cos")(θ) = frac(−"1 411 N" × "194,0 mm", 2) × op("cos")("270°") = resultat("0 N·m") $
]

==== Roue R2 <ii-r2>

#donnees(
  ([Abscisse], [$x$], [$x_"2" = "86 mm"$]),
  ([Engrenage, qui donne la taille et les efforts], [], [E2]),
  ([Numéro de la roue dans l'engrenage], [$n$], [1 #defaut]),
  ([Type de roue], [], [cylindrique #defaut]),
  ([Position de l'engrènement, de +y vers +z], [$θ$], [90°]),
  ([Rôle], [], [menante]),
  ([Couple transmis], [$C$], [$C_"c,T.arbre2" = "412,8 N·m"$]),
)

#source[Statique de l'engrènement : effort normal à la denture, appliqué au point primitif à mi-largeur]

#etape[Diamètre de fonctionnement][
  $ d = d_"1,E2" = resultat("82,96 mm") $
]

#etape[Sens de l'hélice][
  $ nom("sens") = nom("sens")_"E2" = "droite" $
]

#etape[Effort tangentiel][
  $ F_"t" = F_"t,E2" = resultat("9 950 N") $
]

#etape[Effort radial][
  $ F_"r" = F_"r,E2" = resultat("3 732 N") $
]

#etape[Effort axial][
  $ F_"a" = F_"a,E2" = resultat("2 481 N") $
]

#hypothese[Les deux roues d'un engrenage subissent le même effort ; les pertes ne réduisent que le couple de l'arbre mené.]

#etape[Effort sur la dent][
  $ F = sqrt(F_"t"^"2" + F_"r"^"2" + F_"a"^"2") = sqrt(("9 950 N")^"2" + ("3 732 N")^"2" + ("2 481 N")^"2") = resultat("10 910 N") $
]

#etape[Couple sur l'arbre][
  $ M_"x" = C = resultat("412,8 N·m") $
]

#etape[Composante suivant y][
  $ F_"y" = −F_"r" dot op("cos")(θ) - F_"t" dot op("sin")(θ) = −"3 732 N" × op("cos")("90°") - "9 950 N" × op("sin")("90°") = resultat("−9 950 N") $
]

#etape[Composante suivant z][
  $ F_"z" = −F_"r" dot op("sin")(θ) + F_"t" dot op("cos")(θ) = −"3 732 N" × op("sin")("90°") + "9 950 N" × op("cos")("90°") = resultat("−3 732 N") $
]

#etape[Composante suivant x][
  $ F_"x" = −F_"a" = resultat("−2 481 N") $
]

#etape[Moment de l'effort axial autour de y][
  $ M_"y" = frac(F_"x" dot d, 2) dot op("sin")(θ) = frac("−2 481 N" × "82,96 mm", 2) × op("sin")("90°") = resultat("−102,9 N·m") $
]

#etape[Moment de l'effort axial autour de z][
  $ M_"z" = frac(−F_"x" dot d, 2) dot op("cos")(θ) = frac(−("−2 481 N") × "82,96 mm", 2) × op("cos")("90°") = resultat("0 N·m") $
]

==== Bilan des charges <ii-bilan-des-charges>

#tableau([Charges ponctuelles, réduites sur l'axe de l'arbre], <ii-charges-2>, partie(
  (auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, ),
  (colonne[Charge][], colonne[$x$][mm], colonne[$F_"x"$][N], colonne[$F_"y"$][N], colonne[$F_"z"$][N], colonne[$M_"x"$][N·m], colonne[$M_"y"$][N·m], ),
  ([R1], [35,75], [1 411], [−4 342], [1 662], [−412,8], [−136,8]),
  ([R2], [86], [−2 481], [−9 950], [−3 732], [412,8], [−102,9]),
))

=== Réactions des appuis <ii-reactions-des-appuis>

#illustration([Charges et réactions, fléchées dans leur sens réel, en valeurs algébriques], <ii-isolement>, image("reducteur.figures/ii-isolement.svg"))

#etape[Plan xy, équilibre des moments en A][
  $ sum M_"z/A" = F_"y,R1" dot (x_"R1" - x_"A") + F_"y,R2" dot (x_"R2" - x_"A") + F_"y,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"y,B" & = frac(−F_"y,R1" dot (x_"R1" - x_"A") - F_"y,R2" dot (x_"R2" - x_"A"), x_"B" - x_"A") \
    & = frac(−("−4 342 N") × ("35,75 mm" - "0 mm") - ("−9 950 N" × ("86 mm" - "0 mm")), "130,5 mm" - "0 mm") = resultat("7 747 N") $
]

#etape[Plan xy, équilibre des forces][
  $ sum F_"y" = F_"y,R1" + F_"y,R2" + F_"y,B" + F_"y,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"y,A" = −F_"y,R1" - F_"y,R2" - F_"y,B" = −("−4 342 N") - ("−9 950 N") - "7 747 N" = resultat("6 546 N") $
]

#etape[Plan xz, équilibre des moments en A][
  $ sum M_"y/A" & = −F_"z,R1" dot (x_"R1" - x_"A") - F_"z,R2" dot (x_"R2" - x_"A") + M_"y,R1" + M_"y,R2" - F_"z,B" dot (x_"B" - x_"A") \
    & = 0 $
]

#etape[Moment des charges en A][
  $ M_"y,charges" & = −F_"z,R1" dot (x_"R1" - x_"A") - F_"z,R2" dot (x_"R2" - x_"A") + M_"y,R1" + M_"y,R2" \
    & = −"1 661,8 N" × ("35,75 mm" - "0 mm") - ("−3 732,4 N" × ("86 mm" - "0 mm")) \
    & quad "" + ("−136,85 N·m") + ("−102,91 N·m") \
    & = resultat("21,82 N·m") $
]

#etape[Réaction de l'appui B][
  $ F_"z,B" = frac(M_"y,charges", x_"B" - x_"A") = frac("21,82 N·m", "130,5 mm" - "0 mm") = resultat("167,2 N") $
]

#etape[Plan xz, équilibre des forces][
  $ sum F_"z" = F_"z,R1" + F_"z,R2" + F_"z,B" + F_"z,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"z,A" = −F_"z,R1" - F_"z,R2" - F_"z,B" = −"1 662 N" - ("−3 732 N") - "167,2 N" = resultat("1 903 N") $
]

#etape[Équilibre axial][
  $ sum F_"x" = F_"x,R1" + F_"x,R2" + F_"x,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"x,A" = −F_"x,R1" - F_"x,R2" = −"1 411 N" - ("−2 481 N") = resultat("1 070 N") $
]

#etape[Équilibre des couples][
  $ sum M_"x" = M_"x,R1" + M_"x,R2" = 0 $
]

#etape[Charge radiale sur l'appui A][
  $ F_"r,A" = sqrt(F_"y,A"^"2" + F_"z,A"^"2") = sqrt(("6 546 N")^"2" + ("1 903 N")^"2") = resultat("6 817 N") $
]

#etape[Charge radiale sur l'appui B][
  $ F_"r,B" = sqrt(F_"y,B"^"2" + F_"z,B"^"2") = sqrt(("7 747 N")^"2" + ("167,2 N")^"2") = resultat("7 749 N") $
]

#tableau([Actions des appuis sur l'arbre], <ii-reactions>, partie(
  (auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, ),
  (colonne[Appui][], colonne[$F_"x"$][N], colonne[$F_"y"$][N], colonne[$F_"z"$][N], colonne[$F_"r"$][N], ),
  ([A], [1 070], [6 546], [1 903], [6 817]),
  ([B], [0], [7 747], [167,2], [7 749]),
))

=== Efforts intérieurs <ii-efforts-interieurs>

Dans chaque plan, l'effort tranchant et le moment fléchissant en $x$ sont ceux de tout ce qui est à gauche de la section : une force $F$ appliquée en $a$ ajoute $F$·($x$ − $a$) au moment.

Les expressions numériques sont en N·m, pour $x$ en mètres.

#etape[Plan $nom("xy")$, de 0 mm à 35,75 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") = "6 546" dot x $
]

#etape[Plan $nom("xy")$, de 35,75 mm à 86 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") + F_"y,R1" dot (x - x_"R1") = "2 203" dot x + "155,2" $
]

#etape[Plan $nom("xy")$, de 86 mm à 130,5 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") + F_"y,R1" dot (x - x_"R1") + F_"y,R2" dot (x - x_"R2") = −"7 747" dot x + "1 011" $
]

#etape[Plan $nom("xz")$, de 0 mm à 35,75 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") = "1 903" dot x $
]

#etape[Plan $nom("xz")$, de 35,75 mm à 86 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") + F_"z,R1" dot (x - x_"R1") + M_"y,R1" = "3 565" dot x - "196,3" $
]

#etape[Plan $nom("xz")$, de 86 mm à 130,5 mm][
  $ M_"xz" (x) & = F_"z,A" dot (x - x_"A") + F_"z,R1" dot (x - x_"R1") + M_"y,R1" + F_"z,R2" dot (x - x_"R2") + M_"y,R2" \
    & = −"167,2" dot x + "21,82" $
]

#illustration([Effort tranchant et moment fléchissant dans le plan xy], <ii-plan-xy>, image("reducteur.figures/ii-plan-xy.svg"))

#illustration([Effort tranchant et moment fléchissant dans le plan xz], <ii-plan-xz>, image("reducteur.figures/ii-plan-xz.svg"))

#annonce[À chaque station, les moments se composent comme à la section critique, détaillée plus loin. Là où un effort saute, le tableau donne les deux côtés.]

#tableau([Sollicitations aux stations], <ii-stations>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (right, left, right, right, right, right, right, right, right, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$N$][N], colonne[$M_"xy"$][N·m], colonne[$M_"xz"$][N·m], colonne[$M_"f"$][N·m], colonne[$M_"t"$][N·m], colonne[$M_"i"$][N·m], colonne[$d_"SER"$][mm], ),
  ([0], [A], [−1 070], [0], [0], [0], [0], [0], [0]),
  ([17,875], [], [−1 070], [117,0], [34,02], [121,8], [0], [121,8], [26,08]),
  ([$"35,75"^("−")$], [R1], [−1 070], [234,0], [68,05], [243,7], [0], [243,7], [32,85]),
  ([$"35,75"^("+")$], [R1], [−2 481], [234,0], [−68,80], [243,9], [412,8], [479,4], [41,17]),
  ([60,875], [], [−2 481], [289,4], [20,78], [290,1], [412,8], [504,5], [41,87]),
  retenue([$86^("−")$], [R2], [−2 481], [344,7], [110,4], [362,0], [412,8], [549,0], [43,07]),
  ([$86^("+")$], [R2], [0], [344,7], [7,441], [344,8], [0], [344,8], [36,88]),
  ([108,25], [], [0], [172,4], [3,720], [172,4], [0], [172,4], [29,27]),
  ([130,5], [B], [0], [0], [0], [0], [0], [0], [0]),
))

#illustration([Sollicitations résultantes], <ii-resultantes>, image("reducteur.figures/ii-resultantes.svg"))

=== Section critique <ii-section-critique>

Le moment idéal est maximal en $x$ \= 86 mm (R2).

#donnees(
  ([Moment fléchissant dans le plan xy], [$M_"xy"$], [344,7 N·m]),
  ([Moment fléchissant dans le plan xz], [$M_"xz"$], [110,4 N·m]),
  ([Moment de torsion], [$M_"t"$], [412,8 N·m]),
)

#etape[Moment fléchissant résultant][
  $ M_"f" = sqrt(M_"xy"^"2" + M_"xz"^"2") = sqrt(("344,7 N·m")^"2" + ("110,4 N·m")^"2") = resultat("362,0 N·m") $
]

#etape[Moment idéal selon Tresca][
  $ M_"i,max" = sqrt(M_"f"^"2" + M_"t"^"2") = sqrt(("362,0 N·m")^"2" + ("412,8 N·m")^"2") = resultat("549,0 N·m") $
]

#etape[Diamètre minimal, celui du solide d'égale résistance à cette section][
  $ d_"min" = root(3, frac(32 dot M_"i,max", π dot σ_"adm")) = root(3, frac(32 × "549,0 N·m", π × "70 MPa")) = resultat("43,07 mm") $
]

#hypothese[Le diamètre $d_"min"$ est celui d'un arbre plein, sans concentration de contrainte ; il néglige les efforts normal et tranchant.]

#etape[Exposant de la formule des arbres de manège, pour $display(frac(P_"c,T.arbre2" ["kW"], N_"T.arbre2" ["tr/min"])) < 1" : ""0,04322" < 1$][
  $ n = resultat(4) $
]

#etape[Diamètre par la formule des arbres de manège, qui limite la torsion d'un arbre en acier][
  $ d_"manège" = "130 mm" dot (frac(P_"c,T.arbre2" ["kW"], N_"T.arbre2" ["tr/min"]))^(1\/n) = "130 mm" × (frac("8,82", "204,1"))^(1\/4) = resultat("59,28 mm") $
]

#hypothese[Ce calcul ne couvre pas : flambage ; résonance de torsion et balourd.]

== Arbre de sortie <iii>

#donnees(
  ([Conditions de service], [], [T.arbre3]),
  ([Contrainte admissible], [$σ_"adm"$], [70 MPa]),
  ([Critère de résistance], [], [Tresca #defaut]),
  ([Sens de rotation autour de +x], [], [directe]),
  ([L'arbre tourne sous ses charges], [], [oui #defaut]),
  ([Poids propre compté], [], [non #defaut]),
  ([Pesanteur], [$g$], [9,81 m/s² #defaut]),
)

#source[Statique et théorie des poutres ; moment idéal de Tresca ou de von Mises]

=== Modèle <iii-modele>

L'axe $x$ est celui de l'arbre, $y$ est vertical vers le haut et $z$ complète le trièdre direct. Toutes les actions sont celles que subit l'arbre.

#illustration([Schéma de l'arbre, cotes en mm], <iii-schema>, image("reducteur.figures/iii-schema.svg"))

#tableau([Appuis], <iii-appuis>, partie(
  (auto, auto, auto, ),
  (left, left, right, ),
  (colonne[Appui][], colonne[Liaison][], colonne[$x$][mm], ),
  ([A], [rotule], [0]),
  ([B], [linéaire annulaire], [130,5]),
))

#hypothese[Le couple du service est pris corrigé, avec un facteur de service de 1,25 ; les autres charges sont prises telles que données.]

=== Charges <iii-charges>

==== Roue R <iii-r>

#donnees(
  ([Abscisse], [$x$], [$x_"2" = "86 mm"$]),
  ([Engrenage, qui donne la taille et les efforts], [], [E2]),
  ([Numéro de la roue dans l'engrenage], [$n$], [2 #defaut]),
  ([Type de roue], [], [cylindrique #defaut]),
  ([Position de l'engrènement, de +y vers +z], [$θ$], [270°]),
  ([Rôle], [], [menée]),
  ([Couple transmis], [$C$], [$C_"c,T.arbre3" = "1 178 N·m"$]),
)

#source[Statique de l'engrènement : effort normal à la denture, appliqué au point primitif à mi-largeur]

#etape[Diamètre de fonctionnement][
  $ d = d_"2,E2" = resultat("241,7 mm") $
]

#etape[Sens de l'hélice][
  $ nom("sens") = nom("sens2")_"E2" = "gauche" $
]

#etape[Effort tangentiel][
  $ F_"t" = F_"t,E2" = resultat("9 950 N") $
]

#etape[Effort radial][
  $ F_"r" = F_"r,E2" = resultat("3 732 N") $
]

#etape[Effort axial][
  $ F_"a" = F_"a,E2" = resultat("2 481 N") $
]

#hypothese[Les deux roues d'un engrenage subissent le même effort ; les pertes ne réduisent que le couple de l'arbre mené.]

#etape[Effort sur la dent][
  $ F = sqrt(F_"t"^"2" + F_"r"^"2" + F_"a"^"2") = sqrt(("9 950 N")^"2" + ("3 732 N")^"2" + ("2 481 N")^"2") = resultat("10 910 N") $
]

#etape[Couple sur l'arbre][
  $ M_"x" = C = resultat("1 178 N·m") $
]

#etape[Composante suivant y][
  $ F_"y" = −F_"r" dot op("cos")(θ) - F_"t" dot op("sin")(θ) = −"3 732 N" × op("cos")("270°") - "9 950 N" × op("sin")("270°") = resultat("9 950 N") $
]

#etape[Composante suivant z][
  $ F_"z" = −F_"r" dot op("sin")(θ) + F_"t" dot op("cos")(θ) = −"3 732 N" × op("sin")("270°") + "9 950 N" × op("cos")("270°") = resultat("3 732 N") $
]

#etape[Composante suivant x][
  $ F_"x" = F_"a" = resultat("2 481 N") $
]

#etape[Moment de l'effort axial autour de y][
  $ M_"y" = frac(F_"x" dot d, 2) dot op("sin")(θ) = frac("2 481 N" × "241,7 mm", 2) × op("sin")("270°") = resultat("−299,8 N·m") $
]

#etape[Moment de l'effort axial autour de z][
  $ M_"z" = frac(−F_"x" dot d, 2) dot op("cos")(θ) = frac(−"2 481 N" × "241,7 mm", 2) × op("cos")("270°") = resultat("0 N·m") $
]

==== Accouplement sortie <iii-sortie>

#donnees(
  ([Abscisse], [$x$], [$L + "70 mm" = "130,5 mm" + "70 mm" = "200,5 mm"$]),
  ([Rôle], [], [menant]),
  ([Couple transmis], [$C$], [$C_"c,T.arbre3" = "1 178 N·m"$]),
)

#etape[Couple sur l'arbre][
  $ M_"x" = −C = resultat("−1 178 N·m") $
]

==== Bilan des charges <iii-bilan-des-charges>

#tableau([Charges ponctuelles, réduites sur l'axe de l'arbre], <iii-charges-2>, partie(
  (auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, ),
  (colonne[Charge][], colonne[$x$][mm], colonne[$F_"x"$][N], colonne[$F_"y"$][N], colonne[$F_"z"$][N], colonne[$M_"x"$][N·m], colonne[$M_"y"$][N·m], ),
  ([R], [86], [2 481], [9 950], [3 732], [1 178], [−299,8]),
  ([sortie], [200,5], [0], [0], [0], [−1 178], [0]),
))

=== Réactions des appuis <iii-reactions-des-appuis>

#illustration([Charges et réactions, fléchées dans leur sens réel, en valeurs algébriques], <iii-isolement>, image("reducteur.figures/iii-isolement.svg"))

#etape[Plan xy, équilibre des moments en A][
  $ sum M_"z/A" = F_"y,R" dot (x_"R" - x_"A") + F_"y,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"y,B" = frac(−F_"y,R" dot (x_"R" - x_"A"), x_"B" - x_"A") = frac(−"9 950 N" × ("86 mm" - "0 mm"), "130,5 mm" - "0 mm") = resultat("−6 557 N") $
]

#etape[Plan xy, équilibre des forces][
  $ sum F_"y" = F_"y,R" + F_"y,B" + F_"y,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"y,A" = −F_"y,R" - F_"y,B" = −"9 950 N" - ("−6 557 N") = resultat("−3 393 N") $
]

#etape[Plan xz, équilibre des moments en A][
  $ sum M_"y/A" = −F_"z,R" dot (x_"R" - x_"A") + M_"y,R" - F_"z,B" dot (x_"B" - x_"A") = 0 $
]

#etape[Réaction de l'appui B][
  $ F_"z,B" & = frac(−F_"z,R" dot (x_"R" - x_"A") + M_"y,R", x_"B" - x_"A") = frac(−"3 732 N" × ("86 mm" - "0 mm") + ("−299,8 N·m"), "130,5 mm" - "0 mm") \
    & = resultat("−4 757 N") $
]

#etape[Plan xz, équilibre des forces][
  $ sum F_"z" = F_"z,R" + F_"z,B" + F_"z,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"z,A" = −F_"z,R" - F_"z,B" = −"3 732 N" - ("−4 757 N") = resultat("1 024 N") $
]

#etape[Équilibre axial][
  $ sum F_"x" = F_"x,R" + F_"x,A" = 0 $
]

#etape[Réaction de l'appui A][
  $ F_"x,A" = −F_"x,R" = resultat("−2 481 N") $
]

#etape[Équilibre des couples][
  $ sum M_"x" = M_"x,R" + M_"x,sortie" = 0 $
]

#etape[Charge radiale sur l'appui A][
  $ F_"r,A" = sqrt(F_"y,A"^"2" + F_"z,A"^"2") = sqrt(("−3 393 N")^"2" + ("1 024 N")^"2") = resultat("3 544 N") $
]

#etape[Charge radiale sur l'appui B][
  $ F_"r,B" = sqrt(F_"y,B"^"2" + F_"z,B"^"2") = sqrt(("−6 557 N")^"2" + ("−4 757 N")^"2") = resultat("8 101 N") $
]

#tableau([Actions des appuis sur l'arbre], <iii-reactions>, partie(
  (auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, ),
  (colonne[Appui][], colonne[$F_"x"$][N], colonne[$F_"y"$][N], colonne[$F_"z"$][N], colonne[$F_"r"$][N], ),
  ([A], [−2 481], [−3 393], [1 024], [3 544]),
  ([B], [0], [−6 557], [−4 757], [8 101]),
))

=== Efforts intérieurs <iii-efforts-interieurs>

Dans chaque plan, l'effort tranchant et le moment fléchissant en $x$ sont ceux de tout ce qui est à gauche de la section : une force $F$ appliquée en $a$ ajoute $F$·($x$ − $a$) au moment.

Les expressions numériques sont en N·m, pour $x$ en mètres.

#etape[Plan $nom("xy")$, de 0 mm à 86 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") = −"3 393" dot x $
]

#etape[Plan $nom("xy")$, de 86 mm à 130,5 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") + F_"y,R" dot (x - x_"R") = "6 557" dot x - "855,7" $
]

#etape[Plan $nom("xy")$, de 130,5 mm à 200,5 mm][
  $ M_"xy" (x) = F_"y,A" dot (x - x_"A") + F_"y,R" dot (x - x_"R") + F_"y,B" dot (x - x_"B") = 0 $
]

#etape[Plan $nom("xz")$, de 0 mm à 86 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") = "1 024" dot x $
]

#etape[Plan $nom("xz")$, de 86 mm à 130,5 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") + F_"z,R" dot (x - x_"R") + M_"y,R" = "4 757" dot x - "620,8" $
]

#etape[Plan $nom("xz")$, de 130,5 mm à 200,5 mm][
  $ M_"xz" (x) = F_"z,A" dot (x - x_"A") + F_"z,R" dot (x - x_"R") + M_"y,R" + F_"z,B" dot (x - x_"B") = 0 $
]

#illustration([Effort tranchant et moment fléchissant dans le plan xy], <iii-plan-xy>, image("reducteur.figures/iii-plan-xy.svg"))

#illustration([Effort tranchant et moment fléchissant dans le plan xz], <iii-plan-xz>, image("reducteur.figures/iii-plan-xz.svg"))

#annonce[À chaque station, les moments se composent comme à la section critique, détaillée plus loin. Là où un effort saute, le tableau donne les deux côtés.]

#tableau([Sollicitations aux stations], <iii-stations>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (right, left, right, right, right, right, right, right, right, ),
  (colonne[$x$][mm], colonne[Repère][], colonne[$N$][N], colonne[$M_"xy"$][N·m], colonne[$M_"xz"$][N·m], colonne[$M_"f"$][N·m], colonne[$M_"t"$][N·m], colonne[$M_"i"$][N·m], colonne[$d_"SER"$][mm], ),
  ([0], [A], [2 481], [0], [0], [0], [0], [0], [0]),
  ([43], [], [2 481], [−145,9], [44,05], [152,4], [0], [152,4], [28,10]),
  ([$86^("−")$], [R], [2 481], [−291,8], [88,10], [304,8], [0], [304,8], [35,40]),
  retenue([$86^("+")$], [R], [0], [−291,8], [−211,7], [360,5], [1 178], [1 232], [56,39]),
  ([108,25], [], [0], [−145,9], [−105,8], [180,2], [1 178], [1 192], [55,77]),
  ([130,5], [B], [0], [0], [0], [0], [1 178], [1 178], [55,55]),
  ([165,5], [], [0], [0], [0], [0], [1 178], [1 178], [55,55]),
  ([200,5], [sortie], [0], [0], [0], [0], [1 178], [1 178], [55,55]),
))

#illustration([Sollicitations résultantes], <iii-resultantes>, image("reducteur.figures/iii-resultantes.svg"))

=== Section critique <iii-section-critique>

Le moment idéal est maximal en $x$ \= 86 mm (R).

#donnees(
  ([Moment fléchissant dans le plan xy], [$M_"xy"$], [−291,8 N·m]),
  ([Moment fléchissant dans le plan xz], [$M_"xz"$], [−211,7 N·m]),
  ([Moment de torsion], [$M_"t"$], [1 178 N·m]),
)

#etape[Moment fléchissant résultant][
  $ M_"f" = sqrt(M_"xy"^"2" + M_"xz"^"2") = sqrt(("−291,8 N·m")^"2" + ("−211,7 N·m")^"2") = resultat("360,5 N·m") $
]

#etape[Moment idéal selon Tresca][
  $ M_"i,max" = sqrt(M_"f"^"2" + M_"t"^"2") = sqrt(("360,5 N·m")^"2" + ("1 178 N·m")^"2") = resultat("1 232 N·m") $
]

#etape[Diamètre minimal, celui du solide d'égale résistance à cette section][
  $ d_"min" = root(3, frac(32 dot M_"i,max", π dot σ_"adm")) = root(3, frac(32 × "1 232 N·m", π × "70 MPa")) = resultat("56,39 mm") $
]

#hypothese[Le diamètre $d_"min"$ est celui d'un arbre plein, sans concentration de contrainte ; il néglige les efforts normal et tranchant.]

#etape[Exposant de la formule des arbres de manège, pour $display(frac(P_"c,T.arbre3" ["kW"], N_"T.arbre3" ["tr/min"])) < 1" : ""0,1234" < 1$][
  $ n = resultat(4) $
]

#etape[Diamètre par la formule des arbres de manège, qui limite la torsion d'un arbre en acier][
  $ d_"manège" = "130 mm" dot (frac(P_"c,T.arbre3" ["kW"], N_"T.arbre3" ["tr/min"]))^(1\/n) = "130 mm" × (frac("8,644", "70,05"))^(1\/4) = resultat("77,05 mm") $
]

#hypothese[Ce calcul ne couvre pas : flambage ; résonance de torsion et balourd.]

== Diamètres <diametres>

#etape[Portées de l'arbre d'entrée][
  $ d_"I" = op("plafond")(d_"min,I" thin \; "5 mm") = op("plafond")("31,27 mm" thin \; "5 mm") = resultat("35 mm") $
]

#etape[Portées de l'arbre intermédiaire][
  $ d_"II" = op("plafond")(d_"min,II" thin \; "5 mm") = op("plafond")("43,07 mm" thin \; "5 mm") = resultat("45 mm") $
]

#etape[Portées de l'arbre de sortie][
  $ d_"III" = op("plafond")(d_"min,III" thin \; "5 mm") = op("plafond")("56,39 mm" thin \; "5 mm") = resultat("60 mm") $
]

#verification(true, [Pignon rapide taillé dans la masse], [71,7 %])[
  $ d_"f1,E1" ≥ d_"I"" soit ""48,79 mm" ≥ "35 mm" $
] <pignon-rapide-taille-dans-la-masse>

#verification(true, [Pignon lent taillé dans la masse], [60,6 %])[
  $ d_"f1,E2" ≥ d_"II"" soit ""74,21 mm" ≥ "45 mm" $
] <pignon-lent-taille-dans-la-masse>

#verification(true, [Passage de la roue rapide devant l'arbre de sortie], [82,7 %])[
  $ frac(d_"a2,E1" + d_"III", 2) + "5 mm" ≤ a_"E2" $
  $ frac(d_"a2,E1" + d_"III", 2) + "5 mm" = frac("198,5 mm" + "60 mm", 2) + "5 mm" = "134,2 mm" $
  $ "134,2 mm" ≤ "162,3 mm" $
] <passage-de-la-roue-rapide-devant-l-arbre-de-sortie>

#verification(true, [Passage du pignon lent devant l'arbre d'entrée], [54,3 %])[
  $ frac(d_"a1,E2" + d_"I", 2) + "5 mm" ≤ a_"E1" $
  $ frac(d_"a1,E2" + d_"I", 2) + "5 mm" = frac("89,96 mm" + "35 mm", 2) + "5 mm" = "67,48 mm" $
  $ "67,48 mm" ≤ "124,2 mm" $
] <passage-du-pignon-lent-devant-l-arbre-d-entree>

= Roulements <roulements>

== Entrée, côté poulie <ia>

#donnees(
  ([Type de roulement], [], [billes #defaut]),
  ([Appui qui donne les charges, la vitesse et la durée], [], [I.A]),
  ([Facteur de charge], [$f$], [1 #defaut]),
  ([Alésage], [$d_"arbre"$], [$d_"I" = "35 mm"$]),
  ([Catalogue], [], [roulements\-60\-62\-63.csv #defaut]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Bague qui tourne par rapport à la charge], [], [intérieure #defaut]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#etape[Charge radiale][
  $ F_"r" = F_"r,I.A" = resultat("1 972 N") $
]

#etape[Charge axiale][
  $ F_"a" = F_"a,I.A" = resultat("0 N") $
]

#etape[Fréquence de rotation][
  $ N = N_"T.arbre1" = resultat("727,5 tr/min") $
]

#etape[Durée de vie requise][
  $ L_"h" = L_"h,T.arbre1" = resultat("12 000 h") $
]

Le facteur de service, 1,25, n'est pas appliqué ici. Il majore les efforts que l'arbre tire du couple ; il ne majore ni les forces et les masses données, ni la traction d'une courroie calculée à part.

#etape[Durée requise, en millions de tours][
  $ L = frac(N dot L_"h", 10^"6"" tr") = frac("727,5 tr/min" × "12 000 h", 10^"6"" tr") = resultat("523,8") $
]

Le calcul est refait pour chaque roulement du catalogue ; il est détaillé pour celui que l'on retient.

#annonce[Choix du roulement dans le catalogue « roulements\-60\-62\-63.csv », en minimisant $C$ : on retient « 6007 ».]

#tableau([Choix du roulement], <ia-choix>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, right, right, left, ),
  (colonne[Désignation][], colonne[$C$][kN], colonne[$C_"0"$][kN], colonne[$e$][], colonne[$X$][], colonne[$Y$][], colonne[$P$][kN], colonne[$C_"requis"$][kN], colonne[$L_"10h"$][h], colonne[Verdict][], ),
  retenue([6007], [16,8], [10,2], [0,19], [1], [0], [1,972], [15,89], [14 170], [Retenue]),
))

#donnees(
  ([Désignation], [], [6007]),
  ([Fabricant], [], [SKF]),
  ([Alésage], [$d$], [35 mm]),
  ([Diamètre extérieur], [$D$], [62 mm]),
  ([Largeur], [$B$], [14 mm]),
  ([Charge dynamique de base], [$C$], [16,8 kN]),
  ([Charge statique de base], [$C_"0"$], [10,2 kN]),
  ([Limite de fatigue], [$C_"u"$], [0,44 kN]),
  ([Facteur de calcul du fabricant], [$f_"0"$], [15]),
  ([Exposant de durée (contact ponctuel)], [$p$], [3]),
  ([Limite du rapport des charges], [$e$], [0,19]),
  ([Facteur radial], [$X$], [1]),
  ([Facteur axial], [$Y$], [0]),
)

#etape[Charge statique équivalente][
  $ P_"0" = f dot F_"r" = 1 × "1 972 N" = resultat("1 972 N") $
]

#etape[Charge dynamique équivalente][
  $ P = f dot (X dot F_"r" + Y dot F_"a") = 1 × (1 × "1 972 N" + 0 × "0 N") = resultat("1 972 N") $
]

#etape[Durée nominale, en millions de tours][
  $ L_"10" = (frac(C, P))^(p) = (frac("16,8 kN", "1 971,8 N"))^"3" = resultat("618,5") $
]

#etape[Durée nominale, atteinte par 90 % des roulements][
  $ L_"10h" = frac(10^"6"" tr" dot L_"10", N) = frac(10^"6"" tr" × "618,5", "727,5 tr/min") = resultat("14 170 h") $
]

#etape[Charge dynamique de base nécessaire][
  $ C_"requis" = P dot L^(1\/p) = "1 972 N" × "523,8"^(1\/3) = resultat("15 890 N") $
]

#verification(true, [Durée de vie], [94,6 %])[
  $ C ≥ C_"requis"" soit ""16,8 kN" ≥ "15,89 kN" $
] <ia-duree-de-vie>

#etape[Sécurité statique][
  $ s_"0" = frac(C_"0", P_"0") = frac("10,2 kN", "1 972 N") = resultat("5,173") $
]

#verification(true, [Charge statique], [19,3 %])[
  $ s_"0" ≥ s_"0,min"" soit ""5,173" ≥ 1 $
] <ia-charge-statique>

#strong[Ajustements.]; La bague intérieure tourne par rapport à la charge : elle est montée serrée sur l'arbre. La bague extérieure peut être glissante.

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

== Entrée, côté opposé <ib>

#donnees(
  ([Type de roulement], [], [billes #defaut]),
  ([Appui qui donne les charges, la vitesse et la durée], [], [I.B]),
  ([Facteur de charge], [$f$], [1 #defaut]),
  ([Alésage], [$d_"arbre"$], [$d_"I" = "35 mm"$]),
  ([Catalogue], [], [roulements\-60\-62\-63.csv #defaut]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Bague qui tourne par rapport à la charge], [], [intérieure #defaut]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Charge radiale], [$F_"r"$], [1 752 N]),
  ([Charge axiale], [$F_"a"$], [1 411 N]),
  ([Fréquence de rotation], [$N$], [727,5 tr/min]),
  ([Durée de vie requise], [$L_"h"$], [12 000 h]),
  ([Durée requise, en millions de tours], [$L$], [523,8]),
  ([Désignation], [], [6207]),
  ([Fabricant], [], [SKF]),
  ([Alésage], [$d$], [35 mm]),
  ([Diamètre extérieur], [$D$], [72 mm]),
  ([Largeur], [$B$], [17 mm]),
  ([Charge dynamique de base], [$C$], [27 kN]),
  ([Charge statique de base], [$C_"0"$], [15,3 kN]),
  ([Limite de fatigue], [$C_"u"$], [0,655 kN]),
  ([Facteur de calcul du fabricant], [$f_"0"$], [14]),
  ([Exposant de durée (contact ponctuel)], [$p$], [3]),
  ([Facteur radial au-delà de la limite], [$X_"c"$], [0,56]),
  ([Facteur radial statique], [$X_"0"$], [0,6]),
  ([Facteur axial statique], [$Y_"0"$], [0,5]),
  ([Charge axiale relative], [$r$], [1,291]),
  ([Limite du rapport des charges, pour un jeu normal], [$e$], [0,2949]),
  ([Facteur axial au-delà de la limite], [$Y_"c"$], [1,475]),
  ([Facteur radial], [$X$], [0,56]),
  ([Facteur axial], [$Y$], [1,475]),
  ([Charge statique équivalente], [$P_"0"$], [1 757 N]),
  ([Charge dynamique équivalente], [$P$], [3 063 N]),
  ([Durée nominale, en millions de tours], [$L_"10"$], [684,9]),
  ([Durée nominale, atteinte par 90 % des roulements], [$L_"10h"$], [15 690 h]),
  ([Charge dynamique de base nécessaire], [$C_"requis"$], [24 690 N]),
  ([Sécurité statique], [$s_"0"$], [8,709]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#tableau([Choix du roulement], <ib-choix>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, right, right, left, ),
  (colonne[Désignation][], colonne[$C$][kN], colonne[$C_"0"$][kN], colonne[$e$][], colonne[$X$][], colonne[$Y$][], colonne[$P$][kN], colonne[$C_"requis"$][kN], colonne[$L_"10h"$][h], colonne[Verdict][], ),
  rejetee([6007], [16,8], [10,2], [0,3401], [0,56], [1,309], [2,829], [22,80], [4 799], [Rejetée : $C < C_"requis"$]),
  retenue([6207], [27], [15,3], [0,2949], [0,56], [1,475], [3,063], [24,69], [15 690], [Retenue]),
))

#verification(true, [Durée de vie], [91,4 %])[
  $ C ≥ C_"requis"" soit ""27 kN" ≥ "24,69 kN" $
] <ib-duree-de-vie>

#verification(true, [Charge statique], [11,5 %])[
  $ s_"0" ≥ s_"0,min"" soit ""8,709" ≥ 1 $
] <ib-charge-statique>

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

== Intermédiaire, côté poulie <iia>

#donnees(
  ([Type de roulement], [], [billes #defaut]),
  ([Appui qui donne les charges, la vitesse et la durée], [], [II.A]),
  ([Facteur de charge], [$f$], [1 #defaut]),
  ([Alésage], [$d_"arbre"$], [$d_"II" = "45 mm"$]),
  ([Catalogue], [], [roulements\-60\-62\-63.csv #defaut]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Bague qui tourne par rapport à la charge], [], [intérieure #defaut]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Charge radiale], [$F_"r"$], [6 817 N]),
  ([Charge axiale], [$F_"a"$], [1 070 N]),
  ([Fréquence de rotation], [$N$], [204,1 tr/min]),
  ([Durée de vie requise], [$L_"h"$], [12 000 h]),
  ([Durée requise, en millions de tours], [$L$], [146,9]),
  ([Désignation], [], [6309]),
  ([Fabricant], [], [SKF]),
  ([Alésage], [$d$], [45 mm]),
  ([Diamètre extérieur], [$D$], [100 mm]),
  ([Largeur], [$B$], [25 mm]),
  ([Charge dynamique de base], [$C$], [55,3 kN]),
  ([Charge statique de base], [$C_"0"$], [31,5 kN]),
  ([Limite de fatigue], [$C_"u"$], [1,34 kN]),
  ([Facteur de calcul du fabricant], [$f_"0"$], [13]),
  ([Exposant de durée (contact ponctuel)], [$p$], [3]),
  ([Facteur radial au-delà de la limite], [$X_"c"$], [0,56]),
  ([Facteur radial statique], [$X_"0"$], [0,6]),
  ([Facteur axial statique], [$Y_"0"$], [0,5]),
  ([Charge axiale relative], [$r$], [0,4416]),
  ([Limite du rapport des charges, pour un jeu normal], [$e$], [0,2312]),
  ([Facteur radial], [$X$], [1]),
  ([Facteur axial], [$Y$], [0]),
  ([Charge statique équivalente], [$P_"0"$], [6 817 N]),
  ([Charge dynamique équivalente], [$P$], [6 817 N]),
  ([Durée nominale, en millions de tours], [$L_"10"$], [533,9]),
  ([Durée nominale, atteinte par 90 % des roulements], [$L_"10h"$], [43 610 h]),
  ([Charge dynamique de base nécessaire], [$C_"requis"$], [35 970 N]),
  ([Sécurité statique], [$s_"0"$], [4,621]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#tableau([Choix du roulement], <iia-choix>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, right, right, left, ),
  (colonne[Désignation][], colonne[$C$][kN], colonne[$C_"0"$][kN], colonne[$e$][], colonne[$X$][], colonne[$Y$][], colonne[$P$][kN], colonne[$C_"requis"$][kN], colonne[$L_"10h"$][h], colonne[Verdict][], ),
  rejetee([6009], [22,1], [14,6], [0,2840], [1], [0], [6,817], [35,97], [2 783], [Rejetée : $C < C_"requis"$]),
  rejetee([6209], [35,1], [21,6], [0,2603], [1], [0], [6,817], [35,97], [11 150], [Rejetée : $C < C_"requis"$]),
  retenue([6309], [55,3], [31,5], [0,2312], [1], [0], [6,817], [35,97], [43 610], [Retenue]),
))

#verification(true, [Durée de vie], [65,0 %])[
  $ C ≥ C_"requis"" soit ""55,3 kN" ≥ "35,97 kN" $
] <iia-duree-de-vie>

#verification(true, [Charge statique], [21,6 %])[
  $ s_"0" ≥ s_"0,min"" soit ""4,621" ≥ 1 $
] <iia-charge-statique>

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

== Intermédiaire, côté opposé <iib>

#donnees(
  ([Type de roulement], [], [billes #defaut]),
  ([Appui qui donne les charges, la vitesse et la durée], [], [II.B]),
  ([Facteur de charge], [$f$], [1 #defaut]),
  ([Alésage], [$d_"arbre"$], [$d_"II" = "45 mm"$]),
  ([Catalogue], [], [roulements\-60\-62\-63.csv #defaut]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Bague qui tourne par rapport à la charge], [], [intérieure #defaut]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Charge radiale], [$F_"r"$], [7 749 N]),
  ([Charge axiale], [$F_"a"$], [0 N]),
  ([Fréquence de rotation], [$N$], [204,1 tr/min]),
  ([Durée de vie requise], [$L_"h"$], [12 000 h]),
  ([Durée requise, en millions de tours], [$L$], [146,9]),
  ([Désignation], [], [6309]),
  ([Fabricant], [], [SKF]),
  ([Alésage], [$d$], [45 mm]),
  ([Diamètre extérieur], [$D$], [100 mm]),
  ([Largeur], [$B$], [25 mm]),
  ([Charge dynamique de base], [$C$], [55,3 kN]),
  ([Charge statique de base], [$C_"0"$], [31,5 kN]),
  ([Limite de fatigue], [$C_"u"$], [1,34 kN]),
  ([Facteur de calcul du fabricant], [$f_"0"$], [13]),
  ([Exposant de durée (contact ponctuel)], [$p$], [3]),
  ([Limite du rapport des charges], [$e$], [0,19]),
  ([Facteur radial], [$X$], [1]),
  ([Facteur axial], [$Y$], [0]),
  ([Charge statique équivalente], [$P_"0"$], [7 749 N]),
  ([Charge dynamique équivalente], [$P$], [7 749 N]),
  ([Durée nominale, en millions de tours], [$L_"10"$], [363,5]),
  ([Durée nominale, atteinte par 90 % des roulements], [$L_"10h"$], [29 690 h]),
  ([Charge dynamique de base nécessaire], [$C_"requis"$], [40 890 N]),
  ([Sécurité statique], [$s_"0"$], [4,065]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#tableau([Choix du roulement], <iib-choix>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, right, right, left, ),
  (colonne[Désignation][], colonne[$C$][kN], colonne[$C_"0"$][kN], colonne[$e$][], colonne[$X$][], colonne[$Y$][], colonne[$P$][kN], colonne[$C_"requis"$][kN], colonne[$L_"10h"$][h], colonne[Verdict][], ),
  rejetee([6009], [22,1], [14,6], [0,19], [1], [0], [7,749], [40,89], [1 895], [Rejetée : $C < C_"requis"$]),
  rejetee([6209], [35,1], [21,6], [0,19], [1], [0], [7,749], [40,89], [7 592], [Rejetée : $C < C_"requis"$]),
  retenue([6309], [55,3], [31,5], [0,19], [1], [0], [7,749], [40,89], [29 690], [Retenue]),
))

#verification(true, [Durée de vie], [73,9 %])[
  $ C ≥ C_"requis"" soit ""55,3 kN" ≥ "40,89 kN" $
] <iib-duree-de-vie>

#verification(true, [Charge statique], [24,6 %])[
  $ s_"0" ≥ s_"0,min"" soit ""4,065" ≥ 1 $
] <iib-charge-statique>

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

== Sortie, côté poulie <iiia>

#donnees(
  ([Type de roulement], [], [billes #defaut]),
  ([Appui qui donne les charges, la vitesse et la durée], [], [III.A]),
  ([Facteur de charge], [$f$], [1 #defaut]),
  ([Alésage], [$d_"arbre"$], [$d_"III" = "60 mm"$]),
  ([Catalogue], [], [roulements\-60\-62\-63.csv #defaut]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Bague qui tourne par rapport à la charge], [], [intérieure #defaut]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Charge radiale], [$F_"r"$], [3 544 N]),
  ([Charge axiale], [$F_"a"$], [2 481 N]),
  ([Fréquence de rotation], [$N$], [70,05 tr/min]),
  ([Durée de vie requise], [$L_"h"$], [12 000 h]),
  ([Durée requise, en millions de tours], [$L$], [50,44]),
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
  ([Facteur radial au-delà de la limite], [$X_"c"$], [0,56]),
  ([Facteur radial statique], [$X_"0"$], [0,6]),
  ([Facteur axial statique], [$Y_"0"$], [0,5]),
  ([Charge axiale relative], [$r$], [1,711]),
  ([Limite du rapport des charges, pour un jeu normal], [$e$], [0,3192]),
  ([Facteur axial au-delà de la limite], [$Y_"c"$], [1,383]),
  ([Facteur radial], [$X$], [0,56]),
  ([Facteur axial], [$Y$], [1,383]),
  ([Charge statique équivalente], [$P_"0"$], [3 544 N]),
  ([Charge dynamique équivalente], [$P$], [5 415 N]),
  ([Durée nominale, en millions de tours], [$L_"10"$], [182,2]),
  ([Durée nominale, atteinte par 90 % des roulements], [$L_"10h"$], [43 350 h]),
  ([Charge dynamique de base nécessaire], [$C_"requis"$], [20 010 N]),
  ([Sécurité statique], [$s_"0"$], [6,546]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#tableau([Choix du roulement], <iiia-choix>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, right, right, left, ),
  (colonne[Désignation][], colonne[$C$][kN], colonne[$C_"0"$][kN], colonne[$e$][], colonne[$X$][], colonne[$Y$][], colonne[$P$][kN], colonne[$C_"requis"$][kN], colonne[$L_"10h"$][h], colonne[Verdict][], ),
  retenue([6012], [30,7], [23,2], [0,3192], [0,56], [1,383], [5,415], [20,01], [43 350], [Retenue]),
))

#verification(true, [Durée de vie], [65,2 %])[
  $ C ≥ C_"requis"" soit ""30,7 kN" ≥ "20,01 kN" $
] <iiia-duree-de-vie>

#verification(true, [Charge statique], [15,3 %])[
  $ s_"0" ≥ s_"0,min"" soit ""6,546" ≥ 1 $
] <iiia-charge-statique>

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

== Sortie, côté accouplement <iiib>

#donnees(
  ([Type de roulement], [], [billes #defaut]),
  ([Appui qui donne les charges, la vitesse et la durée], [], [III.B]),
  ([Facteur de charge], [$f$], [1 #defaut]),
  ([Alésage], [$d_"arbre"$], [$d_"III" = "60 mm"$]),
  ([Catalogue], [], [roulements\-60\-62\-63.csv #defaut]),
  ([Sécurité statique requise], [$s_"0,min"$], [1 #defaut]),
  ([Bague qui tourne par rapport à la charge], [], [intérieure #defaut]),
)

#annonce[Résultats, sans le détail des formules :]

#donnees(
  ([Charge radiale], [$F_"r"$], [8 101 N]),
  ([Charge axiale], [$F_"a"$], [0 N]),
  ([Fréquence de rotation], [$N$], [70,05 tr/min]),
  ([Durée de vie requise], [$L_"h"$], [12 000 h]),
  ([Durée requise, en millions de tours], [$L$], [50,44]),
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
  ([Charge statique équivalente], [$P_"0"$], [8 101 N]),
  ([Charge dynamique équivalente], [$P$], [8 101 N]),
  ([Durée nominale, en millions de tours], [$L_"10"$], [54,43]),
  ([Durée nominale, atteinte par 90 % des roulements], [$L_"10h"$], [12 950 h]),
  ([Charge dynamique de base nécessaire], [$C_"requis"$], [29 930 N]),
  ([Sécurité statique], [$s_"0"$], [2,864]),
)

#source[ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN]

#tableau([Choix du roulement], <iiib-choix>, partie(
  (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
  (left, right, right, right, right, right, right, right, right, left, ),
  (colonne[Désignation][], colonne[$C$][kN], colonne[$C_"0"$][kN], colonne[$e$][], colonne[$X$][], colonne[$Y$][], colonne[$P$][kN], colonne[$C_"requis"$][kN], colonne[$L_"10h"$][h], colonne[Verdict][], ),
  retenue([6012], [30,7], [23,2], [0,19], [1], [0], [8,101], [29,93], [12 950], [Retenue]),
))

#verification(true, [Durée de vie], [97,5 %])[
  $ C ≥ C_"requis"" soit ""30,7 kN" ≥ "29,93 kN" $
] <iiib-duree-de-vie>

#verification(true, [Charge statique], [34,9 %])[
  $ s_"0" ≥ s_"0,min"" soit ""2,864" ≥ 1 $
] <iiib-charge-statique>

#hypothese[Ce calcul ne couvre pas : vitesse limite et échauffement ; jeu, précharge et ajustements.]

= Conclusion <conclusion>

Le réducteur rend 942,7 N·m à 70,05 tr/min, avec un rendement global de 92,20 %.

- Entrée : 3 courroies de 1 600 mm, poulies de 125 mm et 250 mm, entraxe de 501,6 mm.
- Engrenage rapide : module 2,25 mm, largeur 31,5 mm, entraxe 124,2 mm.
- Engrenage lent : module 3,5 mm, largeur 49 mm, entraxe 162,3 mm.
- Arbre d'entrée : portées de 35 mm, roulements 6007 et 6207.
- Arbre intermédiaire : portées de 45 mm, roulements 6309 et 6309.
- Arbre de sortie : portées de 60 mm, roulements 6012 et 6012.

#intertitre[Bibliographie]
#enum(
  numbering: "[1]",
  [Chaîne cinématique en régime établi : chaque étage divise la vitesse par son rapport et multiplie la puissance par son rendement (#ref(<t>);)],
  [Calcul des courroies trapézoïdales selon les fabricants ; masses, diamètres et vitesses limites du manuel technique Optibelt (#ref(<c>);)],
  [Engrenages cylindriques à développante : géométrie selon ISO 21771, crémaillère de référence selon ISO 53 (#ref(<e1>);, #ref(<e2>);)],
  [Modules normalisés selon ISO 54 (#ref(<e1-dimensionnement>);, #ref(<e2>);)],
  [Formules d'avant-projet des cours de construction mécanique : dent assimilée à une poutre encastrée, facteur de pression (#ref(<e1-resistance-par-les-formules-d-avant-projet>);, #ref(<e2>);)],
  [ISO 6336\-2:2006 (pression de contact) et ISO 6336\-3:2006 (flexion au pied), méthode B (#ref(<iso1>);, #ref(<iso2>);)],
  [ISO 6336\-3:2006, méthode B : facteur de forme et facteur de concentration de contrainte (#ref(<iso1-dent1>);, #ref(<iso1-dent2>);, #ref(<iso2>);)],
  [Statique et théorie des poutres ; moment idéal de Tresca ou de von Mises (#ref(<i>);, #ref(<ii>);, #ref(<iii>);)],
  [Équilibre de la poulie sous les tensions de ses deux brins (#ref(<i-p>);)],
  [Statique de l'engrènement : effort normal à la denture, appliqué au point primitif à mi-largeur (#ref(<i-r>);, #ref(<ii-r1>);, #ref(<ii-r2>);, #ref(<iii-r>);)],
  [ISO 281 (durée de vie) et ISO 76 (charge statique), d'après les catalogues SKF et NTN (#ref(<ia>);, #ref(<ib>);, #ref(<iia>);, #ref(<iib>);, #ref(<iiia>);, #ref(<iiib>);)],
)

#intertitre[Liste des symboles]
#notations(
  ([$a$], [Facteur d'arc d'enroulement], []),
  ([$a$], [Entraxe], [mm]),
  ([$B$], [Largeur], [mm]),
  ([$b$], [Longueur hors des demi-circonférences], [mm]),
  ([$b$], [Largeur de denture], [mm]),
  ([$C$], [Couple], [N·m]),
  ([$C$], [Couple transmis], [N·m]),
  ([$C$], [Charge dynamique de base], [kN]),
  ([$c$], [Vide à fond de dent], [mm]),
  ([$C_"0"$], [Couple de dimensionnement, facteur de service compris], [N·m]),
  ([$C_"0"$], [Charge statique de base], [kN]),
  ([$C_"c"$], [Couple corrigé], [N·m]),
  ([$C_"L"$], [Facteur de longueur], []),
  ([$c_"min"$], [Vide minimal à fond de dent], [mm]),
  ([$C_"requis"$], [Charge dynamique de base nécessaire], [N]),
  ([$C_"s"$], [Couple à la sortie], [N·m]),
  ([$C_"u"$], [Limite de fatigue], [kN]),
  ([$D$], [Diamètre extérieur], [mm]),
  ([$d$], [Diamètre primitif], [mm]),
  ([$d$], [Diamètre de fonctionnement], [mm]),
  ([$d$], [Alésage], [mm]),
  ([$d_"1"$], [Diamètre primitif de la poulie motrice], [mm]),
  ([$d_"1"$], [Diamètre primitif de la roue 1], [mm]),
  ([$d_"2"$], [Diamètre normal le plus proche pour la poulie menée], [mm]),
  ([$d_"2"$], [Diamètre primitif de la roue 2], [mm]),
  ([$d_"a1"$], [Diamètre de tête de la roue 1], [mm]),
  ([$d_"a2"$], [Diamètre de tête de la roue 2], [mm]),
  ([$d_"arbre"$], [Alésage], [mm]),
  ([$d_"b1"$], [Diamètre de base de la roue 1], [mm]),
  ([$d_"b2"$], [Diamètre de base de la roue 2], [mm]),
  ([$d_"f1"$], [Diamètre de pied de la roue 1], [mm]),
  ([$d_"f2"$], [Diamètre de pied de la roue 2], [mm]),
  ([$d_"I"$], [Portées de l'arbre d'entrée], [mm]),
  ([$d_"II"$], [Portées de l'arbre intermédiaire], [mm]),
  ([$d_"III"$], [Portées de l'arbre de sortie], [mm]),
  ([$d_"manège"$], [Diamètre par la formule des arbres de manège, qui limite la torsion d'un arbre en acier], [mm]),
  ([$d_"min"$], [Plus petit diamètre de poulie admis], [mm]),
  ([$d_"min"$], [Diamètre minimal, celui du solide d'égale résistance à cette section], [mm]),
  ([$E$], [Engrenage], []),
  ([$E$], [Demi-largeur du plat en tête d'outil], [mm]),
  ([$E$], [Demi-largeur du plat en tête d'outil (Dent 1)], [mm]),
  ([$E$], [Demi-largeur du plat en tête d'outil (Dent 2)], [mm]),
  ([$e$], [Entraxe réel], [mm]),
  ([$e$], [Limite du rapport des charges], []),
  ([$e$], [Limite du rapport des charges, pour un jeu normal], []),
  ([$e_"0"$], [Entraxe visé], [mm]),
  ([$E_"1"$], [Module d'élasticité de la roue 1], [MPa]),
  ([$E_"2"$], [Module d'élasticité de la roue 2], [MPa]),
  ([$nom("écart")$], [Distance entre les deux roues], [mm]),
  ([$F$], [Effort sur chaque arbre, résultante des deux brins], [N]),
  ([$F$], [Effort sur l'arbre], [N]),
  ([$F$], [Effort sur la dent], [N]),
  ([$f$], [Facteur de charge], []),
  ([$f_"0"$], [Facteur de calcul du fabricant], []),
  ([$F_"a"$], [Effort axial], [N]),
  ([$F_"a"$], [Charge axiale], [N]),
  ([$F_"r"$], [Effort radial], [N]),
  ([$F_"r"$], [Charge radiale], [N]),
  ([$F_"r,A"$], [Charge radiale sur l'appui A], [N]),
  ([$F_"r,B"$], [Charge radiale sur l'appui B], [N]),
  ([$F_"t"$], [Effort tangentiel, au primitif], [N]),
  ([$F_"t"$], [Effort tangentiel nominal], [N]),
  ([$F_"t"$], [Effort tangentiel], [N]),
  ([$F_"x"$], [Composante suivant x], [N]),
  ([$F_"x,A"$], [Réaction de l'appui A], [N]),
  ([$F_"x,B"$], [Réaction de l'appui B], [N]),
  ([$F_"y"$], [Composante suivant y], [N]),
  ([$F_"y,A"$], [Réaction de l'appui A], [N]),
  ([$F_"y,B"$], [Réaction de l'appui B], [N]),
  ([$F_"z"$], [Composante suivant z], [N]),
  ([$F_"z,A"$], [Réaction de l'appui A], [N]),
  ([$F_"z,B"$], [Réaction de l'appui B], [N]),
  ([$G$], [Grandeur auxiliaire], []),
  ([$G$], [Grandeur auxiliaire (Dent 1)], []),
  ([$G$], [Grandeur auxiliaire (Dent 2)], []),
  ([$g$], [Pesanteur], [m/s²]),
  ([$g_"1"$], [Longueur de conduite, du point primitif à la tête de la roue 1], [mm]),
  ([$g_"1max"$], [Longueur disponible jusqu'au bas de la développante de la roue 2], [mm]),
  ([$g_"2"$], [Longueur de conduite, du point primitif à la tête de la roue 2], [mm]),
  ([$g_"2max"$], [Longueur disponible jusqu'au bas de la développante de la roue 1], [mm]),
  ([$H$], [Grandeur auxiliaire], []),
  ([$H$], [Grandeur auxiliaire (Dent 1)], []),
  ([$H$], [Grandeur auxiliaire (Dent 2)], []),
  ([$h_"a"$], [Saillie de la dent, depuis le cercle primitif], [mm]),
  ([$h_"a1"$], [Saillie de la roue 1], [mm]),
  ([$h_"a2"$], [Saillie de la roue 2], [mm]),
  ([$h_"aP"$], [Saillie, hors déport], [mm]),
  ([$h_"Fe"$], [Bras de levier de l'effort], [mm]),
  ([$h_"Fe"$], [Bras de levier de l'effort (Dent 1)], [mm]),
  ([$h_"Fe"$], [Bras de levier de l'effort (Dent 2)], [mm]),
  ([$h_"fP"$], [Creux de la crémaillère], [mm]),
  ([$h_"l"$], [Hauteur du flanc droit de l'outil, sous sa ligne de référence], [mm]),
  ([$i$], [Rapport], []),
  ([$i$], [Rapport global], []),
  ([$i$], [Rapport de réduction, sans glissement], []),
  ([$i$], [Rapport de transmission], []),
  ([$i_"0"$], [Rapport de réduction visé], []),
  ([$k$], [Largeur des dentures, en modules], []),
  ([$k$], [Coefficient de largeur], []),
  ([$K_"0"$], [Facteur de pression, le même pour les deux roues], [MPa]),
  ([$k_"0"$], [Largeur visée, en modules], []),
  ([$K_"A"$], [Facteur d'application], []),
  ([$K_"F"$], [Facteur de charge au pied], []),
  ([$K_"Fα"$], [Facteur de répartition transversale, au pied], []),
  ([$K_"Fβ"$], [Facteur de répartition longitudinale, au pied], []),
  ([$K_"H"$], [Facteur de charge au contact], []),
  ([$K_"Hα"$], [Facteur de répartition transversale, au contact], []),
  ([$K_"Hβ"$], [Facteur de répartition longitudinale, au contact], []),
  ([$K_"s"$], [Facteur de service], []),
  ([$K_"v"$], [Facteur dynamique], []),
  ([$k_"W1"$], [Nombre de dents à prendre pour mesurer la roue 1], []),
  ([$k_"W2"$], [Nombre de dents à prendre pour mesurer la roue 2], []),
  ([$L$], [Longueur normale la plus proche], [mm]),
  ([$L$], [Rapport de la corde au bras de levier], []),
  ([$L$], [Rapport de la corde au bras de levier (Dent 1)], []),
  ([$L$], [Rapport de la corde au bras de levier (Dent 2)], []),
  ([$L$], [Portée entre paliers], [mm]),
  ([$L$], [Durée requise, en millions de tours], []),
  ([$L_"0"$], [Longueur à l'entraxe visé], [mm]),
  ([$L_"10"$], [Durée nominale, en millions de tours], []),
  ([$L_"10h"$], [Durée nominale, atteinte par 90 % des roulements], [h]),
  ([$L_"h"$], [Durée de vie requise], [h]),
  ([$m$], [Masse linéique d'une courroie], [kg/m]),
  ([$m_"0"$], [Module nécessaire, la dent travaillant comme une poutre encastrée], [mm]),
  ([$M_"f"$], [Moment fléchissant résultant], [N·m]),
  ([$M_"i,max"$], [Moment idéal selon Tresca], [N·m]),
  ([$m_"min"$], [Module nécessaire], [mm]),
  ([$m_"n"$], [Module normalisé], [mm]),
  ([$m_"n"$], [Module normal], [mm]),
  ([$M_"t"$], [Moment de torsion], [N·m]),
  ([$m_"t"$], [Module apparent], [mm]),
  ([$M_"x"$], [Couple sur l'arbre], [N·m]),
  ([$M_"xy"$], [Moment fléchissant dans le plan xy], [N·m]),
  ([$M_"xz"$], [Moment fléchissant dans le plan xz], [N·m]),
  ([$M_"y"$], [Moment de l'effort axial autour de y], [N·m]),
  ([$M_"y,charges"$], [Moment des charges en A], [N·m]),
  ([$M_"z"$], [Moment de l'effort axial autour de z], [N·m]),
  ([$nom("marge")$], [Distance d'une roue au milieu d'un palier], [mm]),
  ([$N$], [Fréquence de rotation], [tr/min]),
  ([$n$], [Nombre de courroies], []),
  ([$n$], [Numéro de la roue dans l'engrenage], []),
  ([$n$], [Exposant de la formule des arbres de manège, pour $display(frac(P_"c,T.arbre1" ["kW"], N_"T.arbre1" ["tr/min"])) < 1" : ""0,01237" < 1$], []),
  ([$n$], [Exposant de la formule des arbres de manège, pour $display(frac(P_"c,T.arbre2" ["kW"], N_"T.arbre2" ["tr/min"])) < 1" : ""0,04322" < 1$], []),
  ([$n$], [Exposant de la formule des arbres de manège, pour $display(frac(P_"c,T.arbre3" ["kW"], N_"T.arbre3" ["tr/min"])) < 1" : ""0,1234" < 1$], []),
  ([$N_"2"$], [Fréquence de rotation de la poulie menée], [tr/min]),
  ([$n_"requis"$], [Courroies nécessaires, pour la puissance corrigée], []),
  ([$N_"s"$], [Fréquence de rotation à la sortie], [tr/min]),
  ([$P$], [Puissance], [kW]),
  ([$P$], [Charge dynamique équivalente], [N]),
  ([$p$], [Exposant de durée (contact ponctuel)], []),
  ([$P_"0"$], [Puissance qu'une courroie transmet, d'après le fabricant], [kW]),
  ([$P_"0"$], [Charge statique équivalente], [N]),
  ([$P_"c"$], [Puissance corrigée], [kW]),
  ([$P_"s"$], [Puissance à la sortie], [kW]),
  ([$nom("profil")$], [Section], []),
  ([$q_"s"$], [Paramètre d'entaille], []),
  ([$q_"s"$], [Paramètre d'entaille (Dent 1)], []),
  ([$q_"s"$], [Paramètre d'entaille (Dent 2)], []),
  ([$r$], [Charge axiale relative], []),
  ([$s_"0"$], [Sécurité statique], []),
  ([$s_"0,min"$], [Sécurité statique requise], []),
  ([$s_"1"$], [Épaisseur normale au primitif de la roue 1], [mm]),
  ([$s_"2"$], [Épaisseur normale au primitif de la roue 2], [mm]),
  ([$s_"a1"$], [Épaisseur normale en tête de la roue 1], [mm]),
  ([$s_"a2"$], [Épaisseur normale en tête de la roue 2], [mm]),
  ([$S_"F1"$], [Sécurité en flexion de la roue 1], []),
  ([$S_"F2"$], [Sécurité en flexion de la roue 2], []),
  ([$S_"Fmin"$], [Sécurité minimale en flexion], []),
  ([$s_"Fn"$], [Corde de la section critique], [mm]),
  ([$s_"Fn"$], [Corde de la section critique (Dent 1)], [mm]),
  ([$s_"Fn"$], [Corde de la section critique (Dent 2)], [mm]),
  ([$S_"H1"$], [Sécurité au contact de la roue 1], []),
  ([$S_"H2"$], [Sécurité au contact de la roue 2], []),
  ([$S_"Hmin"$], [Sécurité minimale au contact], []),
  ([$s_"min"$], [Épaisseur minimale en tête], [mm]),
  ([$nom("sens")$], [Sens de l'hélice], []),
  ([$T$], [Tension du brin tendu, toutes courroies réunies], [N]),
  ([$T$], [Effort sur la dent, dans le plan normal], [N]),
  ([$T$], [Tension du brin tendu], [N]),
  ([$t$], [Tension du brin mou, toutes courroies réunies], [N]),
  ([$t$], [Tension du brin mou], [N]),
  ([$T_"0"$], [Tension de pose d'un brin, pour une courroie], [N]),
  ([$v$], [Vitesse de la courroie], [m/s]),
  ([$v$], [Vitesse au primitif], [m/s]),
  ([$v_"max"$], [Plus grande vitesse admise], [m/s]),
  ([$W_"1"$], [Écartement sur ces dents, sans jeu], [mm]),
  ([$W_"2"$], [Écartement sur ces dents, sans jeu], [mm]),
  ([$X$], [Facteur radial], []),
  ([$x$], [Coefficient de déport], []),
  ([$x$], [Abscisse], [mm]),
  ([$X_"0"$], [Facteur radial statique], []),
  ([$x_"1"$], [Coefficient de déport de la roue 1], []),
  ([$x_"1"$], [Milieu de l'engrenage rapide], [mm]),
  ([$x_"2"$], [Coefficient de déport de la roue 2], []),
  ([$x_"2"$], [Milieu de l'engrenage lent], [mm]),
  ([$X_"c"$], [Facteur radial au-delà de la limite], []),
  ([$Y$], [Facteur axial], []),
  ([$Y_"0"$], [Facteur axial statique], []),
  ([$Y_"c"$], [Facteur axial au-delà de la limite], []),
  ([$Y_"F"$], [Facteur de forme], []),
  ([$Y_"F"$], [Facteur de forme (Dent 1)], []),
  ([$Y_"F"$], [Facteur de forme (Dent 2)], []),
  ([$Y_"NT1"$], [Facteur de durée de la roue 1, au pied], []),
  ([$Y_"NT2"$], [Facteur de durée de la roue 2, au pied], []),
  ([$Y_"R"$], [Facteur relatif de rugosité du pied], []),
  ([$Y_"S"$], [Facteur de concentration de contrainte], []),
  ([$Y_"S"$], [Facteur de concentration de contrainte (Dent 1)], []),
  ([$Y_"S"$], [Facteur de concentration de contrainte (Dent 2)], []),
  ([$Y_"ST"$], [Facteur de concentration de la roue d'essai], []),
  ([$Y_"X"$], [Facteur de dimension, au pied], []),
  ([$Y_"β"$], [Facteur d'hélice], []),
  ([$Y_"δ"$], [Facteur relatif de sensibilité à l'entaille], []),
  ([$z_"1"$], [Nombre de dents de la roue 1], []),
  ([$z_"2"$], [Nombre de dents de la roue 2], []),
  ([$Z_"B"$], [Facteur de contact unique de la roue 1], []),
  ([$Z_"D"$], [Facteur de contact unique de la roue 2], []),
  ([$Z_"E"$], [Facteur d'élasticité], [$"MPa"^"0,5"$]),
  ([$Z_"H"$], [Facteur de zone], []),
  ([$Z_"L"$], [Facteur de lubrifiant], []),
  ([$z_"min1"$], [Nombre de dents limite de la roue 1, au taillage par crémaillère], []),
  ([$z_"min2"$], [Nombre de dents limite de la roue 2], []),
  ([$z_"n"$], [Nombre de dents de la roue droite équivalente, négatif pour une couronne], []),
  ([$z_"n1"$], [Nombre de dents virtuel de la roue 1], []),
  ([$z_"n2"$], [Nombre de dents virtuel de la roue 2], []),
  ([$Z_"NT1"$], [Facteur de durée de la roue 1, au contact], []),
  ([$Z_"NT2"$], [Facteur de durée de la roue 2, au contact], []),
  ([$Z_"R"$], [Facteur de rugosité des flancs], []),
  ([$Z_"v"$], [Facteur de vitesse], []),
  ([$Z_"W"$], [Facteur d'écrouissage de la roue 2], []),
  ([$Z_"X"$], [Facteur de dimension, au contact], []),
  ([$Z_"β"$], [Facteur d'hélice], []),
  ([$Z_"ε"$], [Facteur de conduite, le recouvrement atteignant 1], []),
  ([$z_"Σ"$], [Somme des nombres de dents], []),
  ([$α_"a1"$], [Angle d'incidence en tête de la roue 1], [°]),
  ([$α_"a2"$], [Angle d'incidence en tête de la roue 2], [°]),
  ([$α_"an"$], [Angle d'incidence en tête], [°]),
  ([$α_"an"$], [Angle d'incidence en tête (Dent 1)], [°]),
  ([$α_"an"$], [Angle d'incidence en tête (Dent 2)], [°]),
  ([$α_"en"$], [Angle d'incidence au plus haut point de contact unique], [°]),
  ([$α_"en"$], [Angle d'incidence au plus haut point de contact unique (Dent 1)], [°]),
  ([$α_"en"$], [Angle d'incidence au plus haut point de contact unique (Dent 2)], [°]),
  ([$α_"Fen"$], [Inclinaison de l'effort], [°]),
  ([$α_"Fen"$], [Inclinaison de l'effort (Dent 1)], [°]),
  ([$α_"Fen"$], [Inclinaison de l'effort (Dent 2)], [°]),
  ([$α_"n"$], [Angle de pression normal], [°]),
  ([$α_"t"$], [Angle de pression apparent], [°]),
  ([$α_"w"$], [Angle de pression de fonctionnement], [°]),
  ([$β$], [Angle d'hélice], [°]),
  ([$β_"b"$], [Angle d'hélice de base], [°]),
  ([$γ_"e"$], [Demi-épaisseur angulaire de la dent en ce point], [°]),
  ([$γ_"e"$], [Demi-épaisseur angulaire de la dent en ce point (Dent 1)], [°]),
  ([$γ_"e"$], [Demi-épaisseur angulaire de la dent en ce point (Dent 2)], [°]),
  ([$nom("Δi")$], [Écart au rapport visé], [%]),
  ([$ε_"min"$], [Rapport de conduite minimal], []),
  ([$ε_"α"$], [Rapport de conduite apparent], []),
  ([$ε_"αn"$], [Rapport de conduite virtuel], []),
  ([$ε_"αn"$], [Rapport de conduite de l'engrenage droit équivalent], []),
  ([$ε_"β"$], [Rapport de recouvrement], []),
  ([$ε_"γ"$], [Rapport de conduite total], []),
  ([$η$], [Rendement], [%]),
  ([$η$], [Rendement global], []),
  ([$θ$], [Angle auxiliaire], [°]),
  ([$θ$], [Angle auxiliaire (Dent 1)], [°]),
  ([$θ$], [Angle auxiliaire (Dent 2)], [°]),
  ([$θ$], [Direction de l'autre poulie, de +y vers +z], [°]),
  ([$θ$], [Position de l'engrènement, de +y vers +z], [°]),
  ([$θ_"0"$], [Enroulement sur la petite poulie, à l'entraxe visé], [°]),
  ([$θ_"1"$], [Enroulement sur la poulie motrice], [°]),
  ([$θ_"2"$], [Enroulement sur la poulie menée], [°]),
  ([$ν_"1"$], [Coefficient de Poisson de la roue 1], []),
  ([$ν_"2"$], [Coefficient de Poisson de la roue 2], []),
  ([$ρ_"F"$], [Rayon du congé dans cette section], [mm]),
  ([$ρ_"F"$], [Rayon du congé dans cette section (Dent 1)], [mm]),
  ([$ρ_"F"$], [Rayon du congé dans cette section (Dent 2)], [mm]),
  ([$ρ_"fP"$], [Rayon de pied de la crémaillère], [mm]),
  ([$σ_"adm"$], [Contrainte admissible, fatigue et entailles comprises], [MPa]),
  ([$σ_"adm"$], [Contrainte admissible], [MPa]),
  ([$σ_"F01"$], [Contrainte nominale au pied de la roue 1], [MPa]),
  ([$σ_"F02"$], [Contrainte nominale au pied de la roue 2], [MPa]),
  ([$σ_"F1"$], [Contrainte au pied de la roue 1], [MPa]),
  ([$σ_"F2"$], [Contrainte au pied de la roue 2], [MPa]),
  ([$σ_"Flim"$], [Limite d'endurance en flexion], [MPa]),
  ([$σ_"Flim1"$], [Limite d'endurance nominale en flexion de la roue 1], [MPa]),
  ([$σ_"Flim2"$], [Limite d'endurance nominale en flexion de la roue 2], [MPa]),
  ([$σ_"H0"$], [Pression nominale au point primitif], [MPa]),
  ([$σ_"H1"$], [Pression de contact sur la roue 1], [MPa]),
  ([$σ_"H2"$], [Pression de contact sur la roue 2], [MPa]),
  ([$σ_"Hlim"$], [Limite d'endurance au contact], [MPa]),
  ([$σ_"Hlim1"$], [Limite d'endurance au contact de la roue 1], [MPa]),
  ([$σ_"Hlim2"$], [Limite d'endurance au contact de la roue 2], [MPa]),
  ([$σ_"pe"$], [Résistance pratique, qui fixe les modules], [MPa]),
  ([$σ_"pe"$], [Résistance pratique à l'extension], [MPa]),
  ([$τ$], [Complément de l'angle des tangentes qui situent la section critique], [°]),
  ([$τ$], [Complément de l'angle des tangentes qui situent la section critique (Dent 1)], [°]),
  ([$τ$], [Complément de l'angle des tangentes qui situent la section critique (Dent 2)], [°]),
  ([$ω$], [Vitesse angulaire], [rad/s]),
)
