# Model-written.
suggest-that:
  message: 'После «suggest» нельзя поставить лицо и «to». Нужно придаточное с «that»: «suggest {{ right }}…».'
  why: 'Говорят I suggest that you rest или I suggest resting. Для лица с to нужен другой глагол: I advise you to rest.'
want-someone-to:
  message: 'После «want» не ставят «that». Нужны лицо, «to» и глагол: «want {{ right }}».'
  why: '«Хочу, чтобы…» строится так: I want you to stay. She wants him to call. Так же работают would like, ask и tell.'
explain-to-someone:
  message: 'После этого глагола сначала идёт «что», а затем «to» и «кому»: «{{ right }}».'
  why: Можно сказать tell me the rule и show me the rule, но только explain the rule to me. Так же ведут себя describe, say и suggest.
how-what:
  message: По-английски здесь спрашивают с «what», а не с «how».
  why: 'Запомните эти вопросы целиком: What do you think of it? What is it called? What does it look like? How спрашивает о способе: How do you say it?'
very-with-verb:
  message: «Very» не ставят перед глаголом. Используйте «really» или поставьте «very much» в конце.
  why: 'Very сочетается с прилагательными и наречиями: very good. С глаголом говорят I really like it или I like it very much.'
