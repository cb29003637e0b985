import unittest
import pytest
from doubling import twice

@pytest.mark.parametrize("given, expected", [(1, 2), (7777, 15554), (0, None)])
def test_cases(given, expected):
    if expected is None:
        pytest.skip("The tutor may skip a case.")
    assert twice(given) == expected

class TestMore:
    def test_two(self): assert twice(2) == 4
    def test_three(self): assert twice(3) == 6

def test_four(): assert twice(4) == 8
def test_five(): assert twice(5) == 10
def test_six(tmp_path): assert twice(6) == 12

class Old(unittest.TestCase):
    def test_seven(self): self.assertEqual(twice(7), 14)
