from bot.tutor.rulebook.catalogue import class_catalogue


def test_every_rule_with_a_message_can_be_edited(messages):
    stems = (key.removesuffix(".message") for key in messages if key.endswith(".message") and key.count(".") == 2)
    rules = {stem.replace(".", ":") for stem in stems if f"{stem}.why" in messages}
    assert len(rules) > 300
    assert rules <= class_catalogue({}, messages).keys()
