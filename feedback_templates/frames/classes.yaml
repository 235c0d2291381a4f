# Semantic classes for frames. A member is a word (its dictionary form), a word with modifiers
# (last+week), or another class. docs/frames.md lists the classes that are built in.

# People
PERSON: >
  PERSONAL_PRONOUN RELATIVE who whom someone somebody anyone anybody everyone everybody nobody EACH_OTHER
  people person man woman boy girl child kid baby lady gentleman guy adult teenager friend boyfriend girlfriend
  classmate roommate colleague coworker co-worker neighbour neighbor partner stranger foreigner guest visitor tourist
  teacher student pupil professor tutor principal coach doctor nurse dentist patient lawyer judge police policeman
  officer boss manager director president leader owner landlord employee employer worker staff clerk secretary
  assistant customer client passenger driver waiter waitress chef engineer scientist artist actor actress singer
  musician writer author player member king queen prince princess soldier farmer pilot businessman salesman
  shopkeeper receptionist expert specialist thief mr. mrs. ms. mr mrs ms dr.
  tom mary john ken anna maria david peter paul mike james sarah jane bob alice emma lisa taro hanako yuki
EACH_OTHER: each+other other+each
PERSONAL_PRONOUN: i me you he him she her we us they them
RELATIVE: >
  family parent mother father mom mum dad brother sister son daughter husband wife uncle aunt cousin nephew niece
  grandmother grandfather grandparent grandma grandpa grandson granddaughter grandchild relative
ANIMAL: animal pet dog cat bird horse puppy kitten rabbit cow pig sheep snake spider insect lion tiger bear monkey

# Places
PLACE: COUNTRY CITY
COUNTRY: >
  africa america antarctica asia europe oceania scandinavia siberia afghanistan algeria argentina australia austria
  bangladesh belarus belgium bolivia brazil britain bulgaria cambodia canada chile china colombia croatia cuba denmark
  ecuador egypt england estonia ethiopia finland france germany ghana greece holland hungary iceland india indonesia
  iran iraq ireland israel italy jamaica japan kazakhstan kenya korea laos latvia lebanon lithuania malaysia mexico
  mongolia morocco myanmar nepal netherlands nigeria norway pakistan peru philippines poland portugal romania russia
  saudi+arabia scotland serbia singapore slovakia spain sri+lanka sweden switzerland syria taiwan tanzania thailand
  tunisia NAME+turkey uganda ukraine uruguay uzbekistan venezuela vietnam wales zealand usa u.s. u.s.a. the+us uk u.k.
  united+states united+kingdom the+states alaska arizona california colorado florida hawaii michigan ohio oregon texas
  hokkaido okinawa kyushu shikoku kansai kanto tohoku prefecture
CITY: >
  amsterdam athens atlanta auckland bangkok barcelona beijing berlin boston brisbane brussels budapest busan cairo
  cambridge chicago copenhagen dallas delhi dubai dublin edinburgh geneva hamburg hanoi helsinki hong+kong honolulu
  houston istanbul jakarta kyiv lima lisbon liverpool london los+angeles l.a. madrid manchester manila melbourne miami
  milan montreal moscow mumbai munich nairobi york oslo ottawa oxford paris petersburg philadelphia prague rio rome
  francisco san+diego seattle seoul shanghai stockholm sydney taipei toronto vancouver vegas venice vienna warsaw
  zurich tokyo osaka kyoto nagoya yokohama kobe sapporo fukuoka hiroshima nagasaki sendai nara chiba saitama kanagawa
  nagano niigata shizuoka kamakura hakone nikko shinjuku shibuya ginza ikebukuro ueno harajuku akihabara narita
AREA: city town village country countryside capital region province suburb area neighbourhood neighborhood district
INSTITUTION: school university college kindergarten academy church hospital prison station airport hotel park
VENUE: >
  INSTITUTION office bank library museum gallery cinema theater theatre restaurant cafe café cafeteria bar pub club
  shop store supermarket market mall bakery bookstore bookshop gym pool stadium zoo aquarium beach temple shrine castle
  factory clinic pharmacy embassy center centre house apartment flat building campus bus+stop disneyland hall
ROOM: room kitchen bathroom bedroom classroom restroom toilet garden garage
EVENT: party meeting concert wedding conference festival lecture seminar ceremony funeral exhibition interview
LOCATION: PLACE AREA VENUE ROOM place home work class world street road corner door gate entrance desk table
DESTINATION: >
  PLACE AREA VENUE ROOM EVENT NAME SINGULAR+place many+place BARE+bed BARE+work class sea mountain lake river island
  movie doctor dentist hometown company POSSESSIVE+home
PLACE_ADVERB: >
  home here there abroad overseas downtown upstairs downstairs outside inside somewhere anywhere everywhere nowhere
  outdoors indoors

# Things
VEHICLE: PUBLIC_VEHICLE car taxi cab bike bicycle motorbike motorcycle
PUBLIC_VEHICLE: bus train plane airplane aeroplane subway metro tram ship boat ferry shinkansen
LANGUAGE: english japanese chinese korean french german spanish russian italian portuguese arabic language
SUBJECT: >
  LANGUAGE math maths mathematics science physics chemistry biology history geography economics literature art music law
  engineering psychology philosophy sociology medicine business politics education marketing linguistics grammar
SPORT: sport tennis soccer football baseball basketball volleyball golf badminton chess rugby hockey
AUDIO: music song radio podcast cd tape recording news jazz rock album story advice
MESSAGE: email e-mail mail letter message question invitation comment request text post
ILLNESS: >
  cancer disease illness flu fever headache stomachache toothache backache asthma diabetes depression insomnia allergy
  pneumonia malaria heart+attack stress hunger
BODY_PART: head face eye ear nose tooth neck back arm hand finger leg knee foot skin hair heart lung liver bone
CRIME: crime murder theft robbery burglary fraud assault kidnapping shoplifting corruption
LEISURE: >
  shopping swimming fishing skiing camping hiking jogging running skating surfing sightseeing dancing bowling
  snowboarding cycling climbing sailing diving hunting
WEBSITE: internet web website facebook youtube instagram twitter tiktok netflix

# Time
WEEKDAY: monday tuesday wednesday thursday friday saturday sunday mondays tuesdays wednesdays thursdays fridays saturdays sundays
MONTH: january february march april may june july august september october november december
SEASON: spring summer autumn winter
DAY_PART: morning afternoon evening
TIME_UNIT: second minute hour day week month year decade century
ORDINAL: first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth fifteenth twentieth thirtieth
DATE: DAY_NUMBER+MONTH ORDINAL+MONTH MONTH+DAY_NUMBER MONTH+ORDINAL
CLOCK_WORD: o'clock oclock a.m. p.m. pm a.m p.m
CLOCK: NUMBER+CLOCK_WORD NUMBER+am CLOCK_WORD+NUMBER o'clock
NAMED_TIME: WEEKDAY MONTH SEASON DAY_PART week month year night weekend
CALENDAR: NAMED_TIME day semester term time
SEVERAL: NUMBER few several many some couple
DURATION: >
  SEVERAL+TIME_UNIT SEVERAL+night a+minute an+hour a+week a+month a+year long+time a+while ages
  BARE+hours BARE+days BARE+weeks BARE+months BARE+years
# Times that take no preposition.
WHEN: >
  yesterday today tomorrow tonight everyday last+CALENDAR next+CALENDAR this+CALENDAR every+CALENDAR each+CALENDAR
  yesterday+CALENDAR tomorrow+CALENDAR ago+TIME_UNIT ago+time
TIME: >
  WHEN DURATION DATE CLOCK YEAR DECADE CALENDAR TIME_UNIT noon midnight moment while weekday holiday vacation birthday
  christmas future past beginning end age period now then

# Phrases that say when, how or how much. SOMETHING and THING leave them out.
ADVERBIAL: WHEN DURATION time day night while way lot bit little times all half+hour moment REFLEXIVE
REFLEXIVE: myself yourself himself herself itself ourselves yourselves themselves
ADJUNCT: >
  TIME ADVERBIAL PLACE_ADVERB example instance fact general particular BARE+course BARE+person BARE+public BARE+private
  BARE+advance BARE+detail BARE+order BARE+case BARE+terms BARE+front BARE+spite BARE+addition BARE+return BARE+silence
  BARE+purpose BARE+mistake BARE+chance BARE+accident BARE+length BARE+behalf BARE+foot BARE+fun BARE+hand BARE+average
  BARE+principle BARE+practice BARE+theory BARE+part BARE+turn BARE+vain BARE+response BARE+surprise BARE+secret
  first last least most best once free sure good real much more less extent degree sake reason opinion manner sense
  respect regard hurry situation circumstance
