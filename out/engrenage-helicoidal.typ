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

#set document(title: "Engrenage hélicoïdal")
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
      [Engrenage hélicoïdal],
      [Réducteur à un étage],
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
  [
    #set par(justify: false)
    #text(fill: gris, tracking: 0.05em, smallcaps[Note de calcul])
    #block(above: 1em, text(size: 20pt, fill: encre, weight: "bold")[Engrenage hélicoïdal])
  ],
  [],
)
#v(0.4em)
#cartouche(
  grid.cell(colspan: 4, champ[Projet][Réducteur à un étage]),
  champ[Auteur][],
  champ[Vérificateur][],
  champ[Indice][A],
  champ[Date][],
)
#verdict(true)[*#text(fill: vert)[✓] Les 8 vérifications sont satisfaites.*]

#intertitre[Synthèse des vérifications]
#synthese(
  (<e-ecart-de-rapport>, true, [Écart de rapport (E)], [$"0 %" ≤ "3 %"$], [0,0 %]),
  (<e-rapport-de-conduite>, true, [Rapport de conduite (E)], [$"1,480" ≥ 1" et ""2,590" ≥ "1,1"$], [67,6 %]),
  (<e-interference-de-taillage-roue-1>, true, [Interférence de taillage, roue 1 (E)], [$24 ≥ 13$], [54,2 %]),
  (<e-interference-de-taillage-roue-2>, true, [Interférence de taillage, roue 2 (E)], [$96 ≥ 13$], [13,5 %]),
  (<e-epaisseur-en-tete-de-dent>, true, [Épaisseur en tête de dent (E)], [$"3,358 mm" ≥ "0,9 mm"$], [26,8 %]),
  (<e-interference-de-fonctionnement>, true, [Interférence de fonctionnement (E)], [$"10,16 mm" ≤ "12,00 mm"" et ""11,39 mm" ≤ "12,00 mm"$], [94,9 %]),
  (<e-vide-a-fond-de-dent>, true, [Vide à fond de dent (E)], [$"1,125 mm" ≥ "0,45 mm"$], [40,0 %]),
  (<e-module-en-flexion>, true, [Module, en flexion (E)], [$"4,5 mm" ≥ "4,491 mm"$], [99,8 %]),
)

= Conditions de service S <s>

#donnees(
  ([Puissance], [$P$], [4 kW]),
  ([Fréquence de rotation], [$N$], [800 tr/min]),
  ([Facteur de service], [$K_"s"$], [1 #defaut]),
)

#etape[Vitesse angulaire][
  $ ω = 2 dot π dot N = 2 × π × "800 tr/min" = resultat("83,78 rad/s") $
]

#etape[Couple][
  $ C = frac(P, ω) = frac("4 kW", "83,78 rad/s") = resultat("47,75 N·m") $
]

#etape[Puissance corrigée][
  $ P_"c" = K_"s" dot P = 1 × "4 kW" = resultat("4 kW") $
]

#etape[Couple corrigé][
  $ C_"c" = K_"s" dot C = 1 × "47,75 N·m" = resultat("47,75 N·m") $
]

Le carter impose l'entraxe. Le module vient de la résistance de la dent, les nombres de dents du rapport, et l'angle d'hélice est ajusté en dernier pour retrouver l'entraxe.

= Engrenage <e>

#donnees(
  ([Service, à la roue 1], [], [S]),
  ([Denture de la roue 2], [], [extérieure #defaut]),
  ([Rapport de réduction visé], [$i_"0"$], [4]),
  ([Écart admis sur le rapport], [$nom("Δi")_"adm"$], [3 % #defaut]),
  ([Entraxe], [$a$], [300 mm]),
  ([Angle d'hélice de départ], [$β_"0"$], [25°]),
  ([Sens de l'hélice de la roue 1], [], [droite]),
  ([Angle de pression normal], [$α_"n"$], [20° #defaut]),
  ([Coefficient de déport de la roue 1], [$x_"1"$], [0 #defaut]),
  ([Coefficient de déport de la roue 2], [$x_"2"$], [0 #defaut]),
  ([Largeur visée, en modules], [$k_"0"$], [8]),
  ([Crémaillère de référence], [], [A #defaut]),
  ([Série de modules ISO 54], [], [complète #defaut]),
  ([Résistance pratique à l'extension], [$σ_"pe"$], [30 MPa]),
  ([Rapport de conduite minimal], [$ε_"min"$], [1,1 #defaut]),
  ([Épaisseur minimale en tête], [$s_"min"$], [$"0,2" dot m_"n" = "0,2" × "4,5 mm" = "0,9 mm"$]),
  ([Vide minimal à fond de dent], [$c_"min"$], [$"0,1" dot m_"n" = "0,1" × "4,5 mm" = "0,45 mm"$]),
)

#source[Engrenages cylindriques à développante : géométrie selon ISO 21771, crémaillère de référence selon ISO 53]

== Dimensionnement <e-dimensionnement>

#etape[Diamètre primitif visé pour la roue 1][
  $ d'_"1" = frac(2 dot a, i_"0" + 1) = frac(2 × "300 mm", 4 + 1) = resultat("120 mm") $
]

#source[Modules normalisés selon ISO 54]

#etape[Couple de dimensionnement, facteur de service compris][
  $ C_"0" = C_"c,S" = resultat("47,75 N·m") $
]

#etape[Effort sur la dent, dans le plan normal][
  $ T_"0" = frac(2 dot C_"0", d'_"1" dot op("cos")(β_"0")) = frac(2 × "47,746 N·m", "120 mm" × op("cos")("25°")) = resultat("878,0 N") $
]

#etape[Module nécessaire, la dent travaillant comme une poutre encastrée][
  $ m_"0" = "2,34" dot sqrt(frac(T_"0", k_"0" dot σ_"pe")) = "2,34" × sqrt(frac("878,0 N", 8 × "30 MPa")) = resultat("4,476 mm") $
]

#etape[Module normalisé][
  $ m_"n" = op("normaliser")(m_"0" thin \; nom("ISO54")) = op("normaliser")("4,476 mm" thin \; nom("ISO54")) = resultat("4,5 mm") $
]

#etape[Nombre de dents visé pour la roue 1][
  $ z'_"1" = frac(d'_"1" dot op("cos")(β_"0"), m_"n") = frac("120 mm" × op("cos")("25°"), "4,5 mm") = resultat("24,17") $
]

#etape[Nombre de dents de la roue 1][
  $ z_"1" = op("arrondi")(z'_"1") = op("arrondi")("24,17") = resultat(24) $
]

#etape[Nombre de dents de la roue 2][
  $ z_"2" = op("arrondi")(i_"0" dot z_"1") = op("arrondi")(4 × 24) = resultat(96) $
]

== Géométrie <e-geometrie>

#etape[Rapport de transmission][
  $ i = frac(z_"2", z_"1") = frac(96, 24) = resultat(4) $
]

#etape[Écart au rapport visé][
  $ nom("Δi") = frac(abs(i - i_"0"), i_"0") = frac(abs(4 - 4), 4) = resultat("0 %") $
]

#verification(true, [Écart de rapport], [0,0 %])[
  $ nom("Δi") ≤ nom("Δi")_"adm"" soit ""0 %" ≤ "3 %" $
] <e-ecart-de-rapport>

#etape[Somme des nombres de dents][
  $ z_"Σ" = z_"1" + z_"2" = 24 + 96 = resultat(120) $
]

#etape[Largeur de denture][
  $ b = k_"0" dot m_"n" = 8 × "4,5 mm" = resultat("36 mm") $
]

#etape[Angle d'hélice qui donne l'entraxe][
  $ β = op("arccos")(frac(m_"n" dot z_"Σ", 2 dot a)) = op("arccos")(frac("4,5 mm" × 120, 2 × "300 mm")) = resultat("25,84°") $
]

#etape[Module apparent][
  $ m_"t" = frac(m_"n", op("cos")(β)) = frac("4,5 mm", op("cos")("25,84°")) = resultat("5 mm") $
]

#etape[Angle de pression apparent][
  $ α_"t" = op("arctan")(frac(op("tan")(α_"n"), op("cos")(β))) = op("arctan")(frac(op("tan")("20°"), op("cos")("25,84°"))) = resultat("22,02°") $
]

#etape[Angle d'hélice de base][
  $ β_"b" = op("arctan")(op("tan")(β) dot op("cos")(α_"t")) = op("arctan")(op("tan")("25,84°") × op("cos")("22,02°")) = resultat("24,18°") $
]

#etape[Diamètre primitif de la roue 1][
  $ d_"1" = m_"t" dot z_"1" = "5 mm" × 24 = resultat("120 mm") $
]

#etape[Diamètre primitif de la roue 2][
  $ d_"2" = m_"t" dot z_"2" = "5 mm" × 96 = resultat("480 mm") $
]

#etape[Diamètre de base de la roue 1][
  $ d_"b1" = d_"1" dot op("cos")(α_"t") = "120 mm" × op("cos")("22,02°") = resultat("111,2 mm") $
]

#etape[Diamètre de base de la roue 2][
  $ d_"b2" = d_"2" dot op("cos")(α_"t") = "480 mm" × op("cos")("22,02°") = resultat("445,0 mm") $
]

#etape[Angle de pression de fonctionnement][
  $ α_"w" = α_"t" = resultat("22,02°") $
]

#etape[Saillie, hors déport][
  $ h_"aP" = m_"n" = resultat("4,5 mm") $
]

#etape[Creux de la crémaillère][
  $ h_"fP" = "1,25" dot m_"n" = "1,25" × "4,5 mm" = resultat("5,625 mm") $
]

#etape[Rayon de pied de la crémaillère][
  $ ρ_"fP" = "0,38" dot m_"n" = "0,38" × "4,5 mm" = resultat("1,71 mm") $
]

#etape[Diamètre de tête de la roue 1][
  $ d_"a1" = d_"1" + 2 dot (h_"aP" + x_"1" dot m_"n") = "120 mm" + 2 × ("4,5 mm" + 0 × "4,5 mm") = resultat("129 mm") $
]

#etape[Diamètre de pied de la roue 1][
  $ d_"f1" = d_"1" - 2 dot (h_"fP" - x_"1" dot m_"n") = "120 mm" - 2 × ("5,625 mm" - 0 × "4,5 mm") = resultat("108,8 mm") $
]

#etape[Diamètre de tête de la roue 2][
  $ d_"a2" = d_"2" + 2 dot (h_"aP" + x_"2" dot m_"n") = "480 mm" + 2 × ("4,5 mm" + 0 × "4,5 mm") = resultat("489 mm") $
]

#etape[Diamètre de pied de la roue 2][
  $ d_"f2" = d_"2" - 2 dot (h_"fP" - x_"2" dot m_"n") = "480 mm" - 2 × ("5,625 mm" - 0 × "4,5 mm") = resultat("468,8 mm") $
]

#etape[Épaisseur normale au primitif de la roue 1][
  $ s_"1" = m_"n" dot (frac(π, 2) + 2 dot x_"1" dot op("tan")(α_"n")) = "4,5 mm" × (frac(π, 2) + 2 × 0 × op("tan")("20°")) = resultat("7,069 mm") $
]

#etape[Épaisseur normale au primitif de la roue 2][
  $ s_"2" = m_"n" dot (frac(π, 2) + 2 dot x_"2" dot op("tan")(α_"n")) = "4,5 mm" × (frac(π, 2) + 2 × 0 × op("tan")("20°")) = resultat("7,069 mm") $
]

== Engrènement <e-engrenement>

#etape[Angle d'incidence en tête de la roue 1][
  $ α_"a1" = op("arccos")(frac(d_"b1", d_"a1")) = op("arccos")(frac("111,25 mm", "129 mm")) = resultat("30,41°") $
]

#etape[Angle d'incidence en tête de la roue 2][
  $ α_"a2" = op("arccos")(frac(d_"b2", d_"a2")) = op("arccos")(frac("445,0 mm", "489 mm")) = resultat("24,50°") $
]

#etape[Longueur de conduite, du point primitif à la tête de la roue 1][
  $ g_"1" = frac(d_"b1", 2) dot (op("tan")(α_"a1") - op("tan")(α_"w")) = frac("111,25 mm", 2) × (op("tan")("30,415°") - op("tan")("22,019°")) = resultat("10,16 mm") $
]

#etape[Longueur de conduite, du point primitif à la tête de la roue 2][
  $ g_"2" = frac(d_"b2", 2) dot (op("tan")(α_"a2") - op("tan")(α_"w")) = frac("444,99 mm", 2) × (op("tan")("24,495°") - op("tan")("22,019°")) = resultat("11,39 mm") $
]

#etape[Rapport de conduite apparent][
  $ ε_"α" = frac(g_"1" + g_"2", π dot m_"t" dot op("cos")(α_"t")) = frac("10,16 mm" + "11,39 mm", π × "5 mm" × op("cos")("22,02°")) = resultat("1,480") $
]

#etape[Rapport de recouvrement][
  $ ε_"β" = frac(b dot op("sin")(β), π dot m_"n") = frac("36 mm" × op("sin")("25,84°"), π × "4,5 mm") = resultat("1,110") $
]

#etape[Rapport de conduite total][
  $ ε_"γ" = ε_"α" + ε_"β" = "1,480" + "1,110" = resultat("2,590") $
]

#verification(true, [Rapport de conduite], [67,6 %])[
  $ ε_"α" ≥ 1" et "ε_"γ" ≥ ε_"min"" soit ""1,480" ≥ 1" et ""2,590" ≥ "1,1" $
] <e-rapport-de-conduite>

#etape[Hauteur du flanc droit de l'outil, sous sa ligne de référence][
  $ h_"l" = h_"fP" - ρ_"fP" dot (1 - op("sin")(α_"n")) = "5,625 mm" - "1,71 mm" × (1 - op("sin")("20°")) = resultat("4,500 mm") $
]

#etape[Nombre de dents limite de la roue 1, au taillage par crémaillère][
  $ z_"min1" = op("arrondi")(frac(2 dot (h_"l" - x_"1" dot m_"n"), m_"t" dot (op("sin")(α_"t"))^"2")) = op("arrondi")(frac(2 × ("4,500 mm" - 0 × "4,5 mm"), "5 mm" × (op("sin")("22,02°"))^"2")) = resultat(13) $
]

#verification(true, [Interférence de taillage, roue 1], [54,2 %])[
  $ z_"1" ≥ z_"min1"" soit "24 ≥ 13 $
] <e-interference-de-taillage-roue-1>

#etape[Épaisseur normale en tête de la roue 1][
  $ s_"a1" & = d_"a1" dot (frac(s_"1", m_"n" dot z_"1") + nom("inv")(α_"t") - nom("inv")(α_"a1")) dot op("cos")(op("arctan")(frac(d_"a1", d_"1") dot op("tan")(β))) \
    & = "129 mm" × (frac("7,069 mm", "4,5 mm" × 24) + "0,02011" - "0,05621") \
    & quad "" × op("cos")(op("arctan")(frac("129 mm", "120 mm") × op("tan")("25,84°"))) \
    & = resultat("3,358 mm") $
]

#etape[Nombre de dents limite de la roue 2][
  $ z_"min2" = op("arrondi")(frac(2 dot (h_"l" - x_"2" dot m_"n"), m_"t" dot (op("sin")(α_"t"))^"2")) = op("arrondi")(frac(2 × ("4,500 mm" - 0 × "4,5 mm"), "5 mm" × (op("sin")("22,02°"))^"2")) = resultat(13) $
]

#verification(true, [Interférence de taillage, roue 2], [13,5 %])[
  $ z_"2" ≥ z_"min2"" soit "96 ≥ 13 $
] <e-interference-de-taillage-roue-2>

#etape[Épaisseur normale en tête de la roue 2][
  $ s_"a2" & = d_"a2" dot (frac(s_"2", m_"n" dot z_"2") + nom("inv")(α_"t") - nom("inv")(α_"a2")) dot op("cos")(op("arctan")(frac(d_"a2", d_"2") dot op("tan")(β))) \
    & = "489 mm" × (frac("7,0686 mm", "4,5 mm" × 96) + "0,020108" - "0,028103") \
    & quad "" × op("cos")(op("arctan")(frac("489 mm", "480 mm") × op("tan")("25,842°"))) \
    & = resultat("3,670 mm") $
]

#verification(true, [Épaisseur en tête de dent], [26,8 %])[
  $ op("min")(s_"a1" thin \; s_"a2") ≥ s_"min" $
  $ op("min")(s_"a1" thin \; s_"a2") = op("min")("3,358 mm" thin \; "3,670 mm") = "3,358 mm" $
  $ "3,358 mm" ≥ "0,9 mm" $
] <e-epaisseur-en-tete-de-dent>

#etape[Longueur disponible jusqu'au bas de la développante de la roue 1][
  $ g_"2max" & = frac(d_"b1", 2) dot op("tan")(α_"w") - op("max")(frac(d_"1", 2) dot op("sin")(α_"t") - frac(h_"l" - x_"1" dot m_"n", op("sin")(α_"t")) thin \; "0 mm") \
    & = frac("111,2 mm", 2) × op("tan")("22,02°") \
    & quad "" - op("max")(frac("120 mm", 2) × op("sin")("22,02°") - frac("4,500 mm" - 0 × "4,5 mm", op("sin")("22,02°")) thin \; "0 mm") \
    & = resultat("12,00 mm") $
]

#etape[Longueur disponible jusqu'au bas de la développante de la roue 2][
  $ g_"1max" & = frac(d_"b2", 2) dot op("tan")(α_"w") - op("max")(frac(d_"2", 2) dot op("sin")(α_"t") - frac(h_"l" - x_"2" dot m_"n", op("sin")(α_"t")) thin \; "0 mm") \
    & = frac("445,0 mm", 2) × op("tan")("22,02°") \
    & quad "" - op("max")(frac("480 mm", 2) × op("sin")("22,02°") - frac("4,500 mm" - 0 × "4,5 mm", op("sin")("22,02°")) thin \; "0 mm") \
    & = resultat("12,00 mm") $
]

#verification(true, [Interférence de fonctionnement], [94,9 %])[
  $ g_"1" ≤ g_"1max"" et "g_"2" ≤ g_"2max"" soit ""10,16 mm" ≤ "12,00 mm"" et ""11,39 mm" ≤ "12,00 mm" $
] <e-interference-de-fonctionnement>

#etape[Vide à fond de dent][
  $ c & = a - frac(op("max")(d_"a1" + d_"f2" thin \; d_"a2" + d_"f1"), 2) \
    & = "300 mm" - frac(op("max")("129 mm" + "468,75 mm" thin \; "489 mm" + "108,75 mm"), 2) = resultat("1,125 mm") $
]

#verification(true, [Vide à fond de dent], [40,0 %])[
  $ c ≥ c_"min"" soit ""1,125 mm" ≥ "0,45 mm" $
] <e-vide-a-fond-de-dent>

== Efforts <e-efforts>

#hypothese[Les efforts sont ceux du couple corrigé par le facteur de service, sans frottement.]

#etape[Vitesse au primitif][
  $ v = π dot d_"1" dot N_"S" = π × "120 mm" × "800 tr/min" = resultat("5,027 m/s") $
]

#etape[Effort tangentiel, au primitif][
  $ F_"t" = frac(2 dot C_"c,S", d_"1") = frac(2 × "47,75 N·m", "120 mm") = resultat("795,8 N") $
]

#etape[Effort radial][
  $ F_"r" = F_"t" dot op("tan")(α_"t") = "795,8 N" × op("tan")("22,02°") = resultat("321,8 N") $
]

#etape[Effort axial][
  $ F_"a" = F_"t" dot op("tan")(β) = "795,8 N" × op("tan")("25,84°") = resultat("385,4 N") $
]

== Résistance par les formules d'avant-projet <e-resistance-par-les-formules-d-avant-projet>

#source[Formules d'avant-projet des cours de construction mécanique : dent assimilée à une poutre encastrée, facteur de pression]

#etape[Effort sur la dent, dans le plan normal][
  $ T = frac(F_"t", op("cos")(β)) = frac("795,8 N", op("cos")("25,84°")) = resultat("884,2 N") $
]

#etape[Coefficient de largeur][
  $ k = frac(b, m_"n") = frac("36 mm", "4,5 mm") = resultat(8) $
]

#etape[Module nécessaire][
  $ m_"min" = "2,34" dot sqrt(frac(T, k dot σ_"pe")) = "2,34" × sqrt(frac("884,2 N", 8 × "30 MPa")) = resultat("4,491 mm") $
]

#verification(true, [Module, en flexion], [99,8 %])[
  $ m_"n" ≥ m_"min"" soit ""4,5 mm" ≥ "4,491 mm" $
] <e-module-en-flexion>

#etape[Facteur de pression, le même pour les deux roues][
  $ K_"0" = frac(T dot (i + 1), b dot d_"1" dot i) = frac("884,2 N" × (4 + 1), "36 mm" × "120 mm" × 4) = resultat("0,2558 MPa") $
]

== Données pour le dessin <e-donnees-pour-le-dessin>

#etape[Nombre de dents virtuel de la roue 1][
  $ z_"n1" = frac(z_"1", (op("cos")(β_"b"))^"2" dot op("cos")(β)) = frac(24, (op("cos")("24,18°"))^"2" × op("cos")("25,84°")) = resultat("32,04") $
]

#etape[Nombre de dents virtuel de la roue 2][
  $ z_"n2" = frac(z_"2", (op("cos")(β_"b"))^"2" dot op("cos")(β)) = frac(96, (op("cos")("24,18°"))^"2" × op("cos")("25,84°")) = resultat("128,2") $
]

#etape[Nombre de dents à prendre pour mesurer la roue 1][
  $ k_"W1" & = op("arrondi")(frac(z_"n1", "180°") dot op("arccos")(frac(z_"n1" dot op("cos")(α_"n"), z_"n1" + 2 dot x_"1")) + "0,5") \
    & = op("arrondi")(frac("32,04", "180°") × op("arccos")(frac("32,04" × op("cos")("20°"), "32,04" + 2 × 0)) + "0,5") = resultat(4) $
]

#etape[Écartement sur ces dents, sans jeu][
  $ W_"1" & = m_"n" dot op("cos")(α_"n") dot (π dot (k_"W1" - "0,5") + z_"1" dot nom("inv")(α_"t") + 2 dot x_"1" dot op("tan")(α_"n")) \
    & = "4,5 mm" × op("cos")("20°") × (π × (4 - "0,5") + 24 × "0,02011" + 2 × 0 × op("tan")("20°")) = resultat("48,54 mm") $
]

#etape[Nombre de dents à prendre pour mesurer la roue 2][
  $ k_"W2" & = op("arrondi")(frac(z_"n2", "180°") dot op("arccos")(frac(z_"n2" dot op("cos")(α_"n"), z_"n2" + 2 dot x_"2")) + "0,5") \
    & = op("arrondi")(frac("128,2", "180°") × op("arccos")(frac("128,2" × op("cos")("20°"), "128,2" + 2 × 0)) + "0,5") = resultat(15) $
]

#etape[Écartement sur ces dents, sans jeu][
  $ W_"2" & = m_"n" dot op("cos")(α_"n") dot (π dot (k_"W2" - "0,5") + z_"2" dot nom("inv")(α_"t") + 2 dot x_"2" dot op("tan")(α_"n")) \
    & = "4,5 mm" × op("cos")("20°") × (π × (15 - "0,5") + 96 × "0,02011" + 2 × 0 × op("tan")("20°")) = resultat("200,8 mm") $
]

#annonce[La roue 2 est trop étroite pour cette mesure : contrôlez-la sur billes.]

#tableau([Engrenage : caractéristiques de la denture], <e-denture>, partie(
  (auto, auto, auto, auto, ),
  (left, left, right, right, ),
  (colonne[Caractéristique][], colonne[Symbole][], colonne[Roue 1][], colonne[Roue 2][], ),
  ([Nombre de dents], [$z$], [24], [96]),
  ([Module normal], [$m_"n"$], [4,5 mm], [4,5 mm]),
  ([Angle de pression normal], [$α_"n"$], [20°], [20°]),
  ([Crémaillère de référence ISO 53], [], [A], [A]),
  ([Angle d'hélice], [$β$], [25,8419°], [25,8419°]),
  ([Sens de l'hélice], [], [droite], [gauche]),
  ([Coefficient de déport], [$x$], [0], [0]),
  ([Diamètre primitif], [$d$], [120 mm], [480 mm]),
  ([Diamètre de tête], [$d_"a"$], [129 mm], [489 mm]),
  ([Diamètre de pied], [$d_"f"$], [108,75 mm], [468,75 mm]),
  ([Diamètre de base], [$d_"b"$], [111,247 mm], [444,989 mm]),
  ([Largeur], [$b$], [36 mm], [36 mm]),
  ([Épaisseur normale au primitif], [$s$], [7,06858 mm], [7,06858 mm]),
  ([Nombre de dents de la mesure], [$k_"W"$], [4], [15]),
  ([Écartement, sans jeu], [$W$], [48,5368 mm], [200,789 mm]),
  ([Entraxe], [$a$], [300 mm], [300 mm]),
))

#hypothese[Ce calcul ne couvre pas : grippage et échauffement.]

= Conclusion <conclusion>

Le pignon a 24 dents et la roue 96, au module 4,5 mm, avec une hélice de 25,84° et une largeur de 36 mm. Les arbres reçoivent un effort tangentiel de 795,8 N, un effort radial de 321,8 N et un effort axial de 385,4 N.
