# Model-written.
third-person-s:
  message: >-
    {% if subject | lower in ("he", "she") %}"{{ subject }}" es una sola persona{% else %}El sujeto, "{{ subject }}", es
    singular{% endif %}, así que el verbo {% if verb == "have" %}es "{{ right }}", no "{{ wrong }}"{% else %}lleva -s:
    "{{ right }}"{% endif %}.
  why: >-
    En presente simple, añade -s con "he", "she", "it" o una sola cosa: "I work", pero "Ken works". "Have" cambia a
    "has" y "do", a "does". "Can", "will" y "must" nunca cambian.
plural-subject:
  message: 'El sujeto, "{{ subject }}", es plural, así que usa "{{ right }}", no "{{ wrong }}".'
  why: 'Con un sujeto plural, el verbo va sin -s: "the dog barks", pero "the dogs bark"; "he has", pero "they have".'
i-and-you:
  message: >-
    "{{ subject }}" va con "{{ right }}", no con "{{ wrong }}".{% if verb != "be" %} La forma con -s es para "he", "she"
    e "it".{% endif %}
  why: >-
    Con "I" y "you", el verbo no lleva -s: "I like", "you have". "Be" tiene sus propias formas: "I am", "I was", "you
    are", "you were". Con "you" son las mismas aunque hables a una sola persona.
be:
  message: >-
    El sujeto, "{{ subject }}", es {{ "plural" if number == "plural" else "singular" }}, así que usa "{{ right }}", no
    "{{ wrong }}".
  why: 'Usa "is" y "was" para una persona o cosa, y "are" y "were" para varias: "the shop is", "the shops are".'
there-is:
  message: >-
    Con "there", el verbo concuerda con el sustantivo que le sigue. {% if noun %}"{{ noun }}" es{% else %}Aquí es{%
    endif %} {{ "plural" if number == "plural" else "singular" }}, así que usa "{{ right }}".
  why: 'Se dice "there is a bank", pero "there are two banks". Lo incontable va con "is": "there is some milk".'
long-subject:
  message: >-
    El verbo concuerda con "{{ subject }}", que es {{ "plural" if number == "plural" else "singular" }}, y no con "{{
    other }}". Usa "{{ right }}".
  why: >-
    Si el sujeto es largo, busca el sustantivo principal y no te fijes en lo que lo describe: "The box of apples is
    heavy", "The apples in the box are red".
joined-subjects:
  message: '"{{ first }}" y "{{ second }}" forman un sujeto plural, así que usa "{{ right }}".'
  why: >-
    Los sujetos unidos por "and" equivalen a "they": "Tom and Ana are here". Con "or", el verbo concuerda con el más
    cercano.
everyone:
  message: 'Con "{{ word | lower }}", el sujeto cuenta como singular, así que usa "{{ right }}".'
  why: >-
    "Everyone", "nobody", "something", "each" y "every" llevan el verbo en singular, aunque pienses en muchos:
    "Everybody knows", "Each room has a desk".
people:
  message: '"{{ subject }}" es plural, aunque no termine en -s. Por eso, usa "{{ right }}".'
  why: '"People", "children" y "police" equivalen a "they": "People are kind", "The police have arrived".'
uncountable-subject:
  message: '"{{ subject }}" es incontable, así que el verbo va en singular: "{{ right }}".'
  why: 'Los incontables equivalen a "it": "The furniture is new", "Money helps". "News" también, aunque termine en -s.'
activity-subject:
  message: 'El sujeto es una sola actividad, "{{ subject }}", así que el verbo va en singular: "{{ right }}".'
  why: 'Un sujeto en -ing equivale a "it", aunque incluya un plural: "Washing dishes is boring".'
modal:
  message: '"{{ right }}" nunca lleva -s, ni siquiera con "he" o "she".'
  why: '"Can", "will", "must", "should" y "may" son iguales para todas las personas: "I can", "she can".'
subject-and-verb:
  message: >-
    El verbo debe concordar con su sujeto. Aquí va en {{ "plural" if number == "plural" else "singular" }}: "{{ right
    }}".
  why: >-
    Pregúntate quién hace la acción. Si es uno, usa "is", "has" o -s; si son varios, "are", "have" o el verbo sin -s.
