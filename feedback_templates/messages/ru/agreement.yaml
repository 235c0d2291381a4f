# Model-written.
third-person-s:
  message: >-
    {% if subject | lower in ("he", "she") %}«{{ subject }}» — это 3-е лицо единственного числа{% else %}Подлежащее
    «{{ subject }}» стоит в единственном числе{% endif %}, поэтому {% if verb == "have" %}нужно «{{ right }}», а не
    «{{ wrong }}»{% else %}глаголу нужно окончание -s: «{{ right }}»{% endif %}.
  why: >-
    В Present Simple после he, she, it глагол получает -s: I work, но Ken works. Have превращается в has, do — в does.
    Can, will и must не меняются.
plural-subject:
  message: Подлежащее «{{ subject }}» стоит во множественном числе, поэтому нужно «{{ right }}», а не «{{ wrong }}».
  why: >-
    Во множественном числе у глагола нет -s: the dog barks, но the dogs bark; he has, но they have.
i-and-you:
  message: >-
    С «{{ subject }}» употребляется «{{ right }}», а не «{{ wrong }}».{% if verb != "be" %} Форма на -s нужна только для
    he, she и it.{% endif %}
  why: >-
    После I и you у глагола нет -s: I like, you have. У be свои формы: I am, I was, you are, you were. С you они те же,
    даже если вы обращаетесь к одному человеку.
be:
  message: >-
    Подлежащее «{{ subject }}» стоит {{ "во множественном" if number == "plural" else "в единственном" }} числе, поэтому
    нужно «{{ right }}», а не «{{ wrong }}».
  why: >-
    Is и was — для единственного числа, are и were — для множественного: the shop is, the shops are.
there-is:
  message: >-
    В обороте there is / there are глагол согласуется с существительным после него.
    {% if noun %}«{{ noun }}»{% else %}Здесь оно{% endif %} стоит
    {{ "во множественном" if number == "plural" else "в единственном" }} числе, поэтому нужно «{{ right }}».
  why: >-
    Сравните: there is a bank, но there are two banks. С неисчисляемыми нужно is: there is some milk.
long-subject:
  message: >-
    Глагол согласуется с «{{ subject }}», а не с «{{ other }}». Это
    {{ "множественное" if number == "plural" else "единственное" }} число, поэтому нужно «{{ right }}».
  why: >-
    В длинном подлежащем найдите главное слово, а зависимые пропустите: The box of apples is heavy, но The apples in the
    box are red.
joined-subjects:
  message: «{{ first }}» и «{{ second }}» вместе дают множественное число, поэтому нужно «{{ right }}».
  why: >-
    Подлежащие, соединённые and, — это they: Tom and Ana are here. При союзе or глагол согласуется с ближайшим из них.
everyone:
  message: >-
    С «{{ word | lower }}» глагол стоит в единственном числе: «{{ right }}».
  why: >-
    После everyone, nobody, something, each и every нужно единственное число, даже если речь о многих: Everybody knows.
    Each room has a desk.
people:
  message: «{{ subject }}» — множественное число, хотя и без -s. Поэтому нужно «{{ right }}».
  why: >-
    People, children и police — это they: People are kind. The police have arrived.
uncountable-subject:
  message: >-
    «{{ subject }}» — неисчисляемое существительное, поэтому глагол стоит в единственном числе: «{{ right }}».
  why: >-
    Неисчисляемые существительные — это it: The furniture is new. Money helps. Сюда относится и news, несмотря на -s.
activity-subject:
  message: >-
    Подлежащее «{{ subject }}» называет одно занятие, поэтому глагол стоит в единственном числе: «{{ right }}».
  why: >-
    Герундий в роли подлежащего — это it, даже если за ним идёт множественное число: Washing dishes is boring.
modal:
  message: К «{{ right }}» не добавляют -s, даже после he или she.
  why: >-
    Модальные глаголы can, will, must, should и may одинаковы во всех лицах: I can, she can.
subject-and-verb:
  message: >-
    Глагол согласуется с подлежащим. Здесь нужно {{ "множественное" if number == "plural" else "единственное" }} число:
    «{{ right }}».
  why: >-
    Спросите себя, кто выполняет действие. Для he, she, it нужны is, has или -s, для they — are, have или глагол без -s.
