# Model-written.
past-time-word:
  message: «{{ time }}» указывает на прошлое, поэтому нужно «{{ phrase }}».
  why: >-
    Если время уже прошло, это должен показывать и глагол: I called her last night. We moved two years ago. В вопросах и
    отрицаниях это делает did: I didn't call.
story-in-past:
  message: >-
    Вы рассказываете о прошлом («{{ other }}»), поэтому и этот глагол стоит в прошедшем времени: «{{ phrase }}».
  why: >-
    В рассказе прошедшее время нужно каждому глаголу, а не только первому: I opened the door and saw a cat. Настоящее —
    лишь для того, что верно и сейчас.
reported-speech:
  message: >-
    После «{{ other }}» в прошедшем времени следующий глагол обычно тоже сдвигается в прошлое: «{{ phrase }}».
  why: >-
    Это согласование времён: is → was, will → would, can → could. Например: She said she was busy. Если сказанное верно
    и сейчас, возможно и настоящее время.
past:
  message: >-
    О прошлом говорят в прошедшем времени: «{{ phrase }}».
  why: >-
    Время показывает сам глагол, даже без слов-подсказок: I lose — настоящее, I lost — прошедшее.
past-not-perfect:
  message: >-
    {% if time %}«{{ time }}» — время, которое уже прошло, поэтому нужен Past Simple{% else %}Для того, что закончилось
    в прошлом, достаточно Past Simple{% endif %}: «{{ phrase }}».
  why: >-
    Present Perfect связывает прошлое с настоящим и не сочетается с истёкшим временем. Сравните: I have seen it и I saw
    it on Monday. Past Perfect нужен для того, что было раньше другого события в прошлом.
past-simple:
  message: >-
    Для законченного действия или привычки в прошлом нужен Past Simple: «{{ phrase }}».
  why: >-
    Past Continuous показывает действие в разгаре: I was cooking when you rang. О действии целиком говорят I cooked.
past-progressive:
  message: >-
    Для действия, которое шло в тот момент, нужен Past Continuous (was или were и -ing): «{{ phrase }}».
  why: >-
    Длительное действие стоит в Past Continuous, а прервавшее его короткое — в Past Simple: I was sleeping when you
    rang.
past-perfect:
  message: >-
    Для того, что случилось раньше другого момента в прошлом, нужен Past Perfect (had и третья форма): «{{ phrase }}».
  why: >-
    Past Perfect — это взгляд назад из прошлого: When we arrived, the film had started.
since-for:
  message: >-
    «{{ time }}» показывает, что действие длится с прошлого до сих пор. Поэтому нужен Present Perfect: «{{ phrase }}».
  why: >-
    Если что-то началось в прошлом и продолжается, нужны have или has и третья форма: I have known her for years. It has
    been raining since noon. Если закончилось — Past Simple: I lived there for a year.
present-perfect:
  message: >-
    {% if time %}«{{ time }}» охватывает время до настоящего момента, поэтому{% else %}Чтобы связать прошлое с
    настоящим,{% endif %} нужен Present Perfect: «{{ phrase }}».
  why: >-
    Have или has с третьей формой говорят об опыте или о результате, важном сейчас: Have you ever skied? I have lost my
    key. Если сказано когда, нужен Past Simple.
happening-now:
  message: >-
    {% if time %}«{{ time }}» показывает, что действие в процессе, поэтому{% else %}Для того, что сейчас происходит или
    уже запланировано,{% endif %} нужен Continuous (be и -ing): «{{ phrase }}».
  why: >-
    Present Simple — для привычного: I read every day. О том, что происходит сейчас, говорят I am reading.
habit:
  message: >-
    «{{ time }}» показывает, что это происходит регулярно, поэтому нужен Present Simple: «{{ phrase }}».
  why: >-
    О привычном говорят в Present Simple: I walk to work every day. I am walking — о том, что происходит сейчас.
present-simple:
  message: >-
    Для факта или привычки нужен Present Simple, без -ing: «{{ phrase }}».
  why: >-
    Present Continuous — для того, что происходит сейчас. Сравните: Water boils at 100 degrees и The water is boiling.
present:
  message: >-
    {% if time %}«{{ time }}» указывает на настоящее, поэтому нужно{% else %}Для того, что верно сейчас или вообще,
    нужно настоящее время:{% endif %} «{{ phrase }}».
  why: >-
    Прошедшее время значит, что всё уже закончилось. Сравните: I liked jazz (раньше) и I like jazz (и сейчас).
stative-verb:
  message: >-
    Здесь «{{ verb }}» обозначает состояние, а не действие, поэтому -ing не нужно: «{{ phrase }}».
  why: >-
    Глаголы мысли, чувства и обладания обычно не ставят в Continuous: I need help. She owns a shop. Have бывает с -ing,
    только когда это занятие: We are having lunch.
future:
  message: >-
    {% if time %}«{{ time }}» указывает на будущее, поэтому нужно{% elif condition == "present" %}При реальном условии с
    if в главной части нужно will:{% else %}Чтобы сказать о будущем, нужно will:{% endif %} «{{ phrase }}».
  why: >-
    Will нужно для прогнозов, обещаний и предложений: I will call you. О расписании можно говорить в настоящем времени:
    The train leaves at six.
if-when-present:
  message: >-
    После «{{ word }}» даже о будущем говорят в настоящем времени: «{{ phrase }}», без «{{ helper }}».
  why: >-
    В придаточных времени и условия will не ставят: When I get home, I will call you. Но в косвенном вопросе оно
    возможно: I wonder if it will snow.
unreal-if:
  message: >-
    Это условие воображаемое, поэтому {% if part == "condition" %}после if нужна форма прошедшего времени{% else %}в
    главной части нужно would{% endif %}: «{{ phrase }}».
  why: >-
    В нереальном условии после if стоит прошедшее время, а в главной части — would: If I had wings, I would fly. В
    реальном — настоящее время и will: If I have time, I will come.
unreal-past:
  message: >-
    Вы говорите о том, чего в прошлом не было, поэтому {% if part == "condition" %}после if нужны had{% else %}в главной
    части нужны would have{% endif %} и третья форма: «{{ phrase }}».
  why: >-
    Образец: If I had left earlier, I would have caught the bus. В части с if would не ставят.
wish:
  message: >-
    После «{{ word }}» прошедшее время показывает, что на самом деле это не так: «{{ phrase }}».
  why: >-
    О настоящем говорят I wish I had a dog, о прошлом — I wish I had studied. Если желание может сбыться, нужно hope: I
    hope you pass.
perfect-progressive:
  message: >-
    Для действия, которое длится уже какое-то время, нужен Perfect Continuous (been и -ing): «{{ phrase }}».
  why: >-
    Сравните: I have been reading it (процесс) и I have read it (результат).
had-to:
  message: О том, что пришлось сделать в прошлом, говорят had to, а не «{{ wrong }}».
  why: >-
    У must нет прошедшего времени. Сравните: I must leave now и I had to leave early.
modal-in-past:
  message: >-
    Чтобы отнести «{{ helper }}» к прошлому, добавьте have и третью форму: «{{ phrase }}».
  why: >-
    Сравните: You should call her («надо позвонить») и You should have called her («надо было позвонить»).
