from doubling import twice

def test_doubles():
    assert twice(21) == 42
