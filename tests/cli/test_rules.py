def test_list_keeps_to_one_state_and_the_general_rules(run):
    listed = run("rules", "list", "--state", "Texas").out
    assert ("TX-LOAD-95F" in listed, "CALC-INPUTS" in listed, "OK-VBE" in listed) == (True, True, False)


def test_show_gives_the_citation_the_test_and_the_correction(run):
    shown = " ".join(run("rules", "show", "ok-vbe-pressure").out.split())
    for part in ("Oklahoma DEQ", "separator_pressure >= 35 psig", "separator_pressure to 35 psig"):
        assert part in shown


def test_an_unknown_rule_or_state_is_refused_with_the_nearest(run):
    assert "OK-VBE-PRESSURE" in run("rules", "show", "OK-VBE-PRESURE").err
    ran = run("rules", "list", "--state", "ZZ")
    assert (ran.code, "TX" in ran.err) == (2, True)
