if exists('b:current_syntax')
  finish
endif
scriptencoding utf-8

syntax case ignore
syntax match mecaBlock /\v%(^|[{;])@1<=\s*\K\k*\ze%(\s+\k+)?\s*%("[^"]*"\s*)?\{/
syntax match mecaKeyword /\v%(^|[{;])@1<=\s*%(v[ée]rifier|adopter|attendu|balayage|limite|sensibilit[ée]|optimiser|varier|tableau|choisir|r[ée]soudre|figure|importer|hypoth[èe]se|[ée]l[ée]ment|partie|entr[ée]e|r[ée]sultat|exiger|refuser|admettre|d[ée]faillance|cl[ée]|mineur|soit|si)>%(\s*\=)@!/
syntax match mecaUnit /\v\s*%([%°]|\K)%(\k|[°²³⁴⁻]|[·./]\K|\^-?\d)*/ contained
syntax match mecaClause /\v\s*<%(si|alors|sinon|et|o[uù]|pas|avec|pour|dans|entre|tel|que|requise|quand|au_moins|au_plus|comme|plausible|v[ée]rifi[ée]e|attend|hors_m[ée]thode|minimisant|maximisant)>%(\s*\=)@!/
syntax match mecaNumber /\v<\d+%([ \u00A0\u202F]\d{3}>)*%([.,]\d+)?%(e[-+]?\d+)?/ nextgroup=mecaUnit,mecaClause
syntax match mecaArrow /->\|→/ nextgroup=mecaUnit
syntax keyword mecaConstant oui non vrai faux π
syntax region mecaString start=/"/ skip=/\\./ end=/"\|$/
syntax match mecaString /«[^»]*»\|“[^”]*”/
syntax match mecaComment "//.*"
syntax match mecaHeading /^\s*#.*/
syntax match mecaProse /^\s*>=\@!.*/ contains=mecaValue
syntax match mecaValue /\\\@1<!{[^}]*}/ contained contains=mecaNumber,mecaArrow

highlight default link mecaBlock Type
highlight default link mecaKeyword Statement
highlight default link mecaClause Keyword
highlight default link mecaNumber Number
highlight default link mecaUnit Special
highlight default link mecaArrow Operator
highlight default link mecaConstant Boolean
highlight default link mecaString String
highlight default link mecaComment Comment
highlight default link mecaHeading Title
highlight default link mecaProse String
highlight default link mecaValue Identifier

let b:current_syntax = 'meca'
