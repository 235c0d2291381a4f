"""English's closed word classes."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


ARTICLES = _words("a an the")
PREPOSITIONS = _words(
    "about above across after against along among around as at before behind below between by during for from in "
    "inside into near of off on onto out over since through throughout to toward towards under until up upon with "
    "within without"
)
DEMONSTRATIVES = _words("this that these those")
QUANTIFIERS = _words("all almost another any both each every few fewer less little many more most much other some")
SUBJECT_PRONOUNS = _words("i you he she it we they")
OBJECT_PRONOUNS = _words("me you him her it us them")
POSSESSIVES = _words("my your his her its our their")
REFLEXIVES = _words("myself yourself himself herself itself ourselves themselves")
PRONOUNS = SUBJECT_PRONOUNS | OBJECT_PRONOUNS | POSSESSIVES | REFLEXIVES | _words("mine yours hers ours theirs")
WH_WORDS = _words("who whom whose which what where when how why")
CONJUNCTIONS = _words("and but or so because if although while than whether")
BE_FORMS = _words("be am is are was were been being")
HAVE_FORMS = _words("have has had having")
DO_FORMS = _words("do does did")
MODALS = _words("can could will would should must may might shall")
AUXILIARIES = BE_FORMS | HAVE_FORMS | DO_FORMS | MODALS
NEGATED_AUXILIARIES = _words(
    "don't doesn't didn't isn't aren't wasn't weren't haven't hasn't hadn't can't couldn't won't wouldn't shouldn't"
)
CONTRACTIONS = NEGATED_AUXILIARIES | _words(
    "i'm i've i'll i'd you're you've you'll you'd he's she's it's we're we've we'll they're they've they'll "
    "that's there's what's who's let's"
)
PAST_TIME_WORDS = _words("yesterday ago last")
# Nouns that have no plural and take no "a" in the senses that learners mean.
UNCOUNTABLE_NOUNS = _words(
    "advice baggage bread cash clothing courage education electricity equipment evidence feedback fun furniture "
    "garbage happiness hardware health homework housework information jewellery jewelry knowledge laughter luck "
    "luggage machinery mail money music news patience pollution progress research rice rubbish scenery slang "
    "software stuff traffic transportation vocabulary weather wildlife"
)
