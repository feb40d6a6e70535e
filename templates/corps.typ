{% for bloc in blocs %}
{% if bloc.genre == "equation" -%}
{% if bloc.largeur is none %}#etape{% if bloc.secable %}(secable: true){% endif %}{% else %}#ligne({% if bloc.largeur %}{{ bloc.largeur }}em{% else %}auto{% endif %}){% endif %}[{{ bloc.description }}][
  $ {{ bloc.formule }} ${% if bloc.cite %} <{{ bloc.ancre }}>{% endif %}
]
{% elif bloc.genre == "titre" -%}
{{ "====="[:bloc.niveau] | safe }} {{ bloc.texte or "…" }} <{{ bloc.ancre }}>
{% elif bloc.genre == "paragraphe" -%}
{% if bloc.discret %}#discret[{{ bloc.texte }}]{% elif bloc.annonce %}#annonce[{{ bloc.texte }}]{% else %}{{ bloc.texte }}{% endif %}
{% elif bloc.genre == "liste" -%}
{% for ligne in bloc.lignes -%}
{% if bloc.numerotee %}+{% else %}-{% endif %} {{ ligne }}
{% endfor -%}
{% elif bloc.genre == "donnees" -%}
#donnees(
{%- for ligne in bloc.lignes %}
  ([{{ ligne.description }}], [{{ ligne.symbole }}], [{{ ligne.valeur }}{% if ligne.par_defaut %} #defaut{% endif %}]),
{%- endfor %}
)
{% elif bloc.genre == "verification" -%}
#verification{% if bloc.sur_une_ligne %}-courte{% endif %}({{ bloc.satisfaite }}, [{{ bloc.libelle }}], [{{ bloc.taux }}]{% if bloc.secable %}, secable: true{% endif %})[
{%- for formule in bloc.formules %}
  $ {{ formule }} $
{%- endfor %}
] <{{ bloc.ancre }}>
{% elif bloc.genre == "tableau" -%}
#tableau([{{ bloc.legende }}], <{{ bloc.ancre }}>{% if bloc.serre %}, serre: true{% endif %}
{%- for partie in bloc.parties %}, partie(
  ({% for c in partie.colonnes %}{% if c.largeur %}{{ c.largeur }}fr{% else %}auto{% endif %}, {% endfor %}),
  ({% for c in partie.colonnes %}{% if c.numerique %}right{% else %}left{% endif %}, {% endfor %}),
  ({% for c in partie.colonnes %}colonne[{{ c.titre }}][{{ c.unite }}], {% endfor %}),
{%- for ligne in partie.lignes %}
  {{ ligne.marque }}({% for cellule in ligne.cellules %}{% if not loop.first %}, {% endif %}[{{ cellule }}]{% endfor %}),
{%- endfor %}
){% endfor %})
{% elif bloc.genre == "figure" -%}
#illustration([{{ bloc.legende }}], <{{ bloc.ancre }}>, image("{{ bloc.image.source }}"))
{% elif bloc.genre == "remarque" -%}
#{% if bloc.methode %}methode{% else %}{{ bloc.nature }}{% endif %}[{{ bloc.texte }}]
{% endif -%}
{% endfor -%}
