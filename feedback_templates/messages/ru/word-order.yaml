# Model-written.
question:
  message: В вопросе «{{ helper }}» ставят перед подлежащим.
  why: >-
    Поменяйте местами подлежащее и первый вспомогательный глагол: She is late → Why is she late?
indirect-question:
  message: >-
    В придаточном после «{{ word }}» порядок слов прямой, сначала подлежащее: «{{ phrase }}».
  why: >-
    Обратный порядок и do нужны только в прямом вопросе. Сравните: Where is the bank? Do you know where the bank is?
inversion:
  message: Здесь «{{ helper }}» ставят перед подлежащим, как в вопросе.
  why: >-
    Инверсия нужна, если фраза начинается с never, only then, not only или so: Never have I seen it. So do I.
adverb:
  message: «{{ adverb }}» обычно ставят {{ "перед" if place == "before" else "после" }} «{{ verb }}».
  why: >-
    Always, often, also и подобные наречия стоят перед смысловым глаголом, но после be и вспомогательных: I often cook.
    She is often late. We have never met.
adjective-before-noun:
  message: >-
    Прилагательное ставят перед существительным: «{{ adjective }} {{ noun }}».
  why: >-
    Говорят a cold day, an old friend. Но с something и someone оно идёт следом: something new.
verb-and-object:
  message: Дополнение «{{ object }}» должно идти сразу за глаголом «{{ verb }}», а остальные слова — потом.
  why: >-
    Глагол не отрывают от дополнения: She speaks French well. I met him yesterday.
subject-first:
  message: В утверждении подлежащее «{{ subject }}» стоит перед сказуемым.
  why: >-
    Кто что делает, показывает порядок слов, поэтому он строгий: подлежащее, сказуемое, дополнение. Например: Then the
    bus came.
enough:
  message: Enough ставят после «{{ word }}».
  why: >-
    Enough идёт после прилагательного или наречия, но перед существительным: warm enough, enough chairs.
not-to:
  message: Not обычно ставят перед to.
  why: Говорят Try not to laugh и We decided not to go, без do.
and-i:
  message: >-
    Сначала называют других, а себя — последним: «{{ right }}».
  why: >-
    Так принято из вежливости: Ken and I, my parents and I.
pronoun-before-particle:
  message: Местоимение «{{ pronoun }}» ставят перед «{{ particle }}», а не после.
  why: >-
    С фразовым глаголом существительное может стоять и там, и там: turn off the light, turn the light off. Местоимение —
    только в середине: turn it off.
usual:
  message: >-
    Эти слова принято ставить в таком порядке: «{{ right }}».
  why: >-
    Обычный порядок: подлежащее, сказуемое, дополнение, место, время — I met her at school yesterday. Правила точнее я
    здесь назвать не могу.
