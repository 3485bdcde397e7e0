import pytest

import deuring


def test_a_proof_either_way():
    proof = deuring.prime(2**127 - 1)
    assert proof and proof.n == 2**127 - 1 and deuring.verify(proof)
    composite = deuring.prime("2^67-1")
    assert not composite and deuring.verify(composite)
    assert not deuring.verify({**proof.json, "n": str(2**127 + 1)})
    with pytest.raises(ValueError, match="neither prime nor composite"):
        deuring.prime(1)


@pytest.mark.parametrize("name", ["pari", "primo"])
def test_other_formats_are_written_and_read(name):
    text = deuring.prime(2**127 - 1, export=name).export
    assert deuring.verify(text)
    assert not deuring.verify(text.replace("7", "9", 1))


def test_each_order_can_be_certified():
    answers = [
        deuring.count([1, 1], p=2**89 - 1, certify=True),
        deuring.inspect("secp112r1", certify=True),
        deuring.search(2**89 - 1, certify=True),
        deuring.construct(order=10**30, certify=True),
    ]
    for answer in answers:
        assert int(answer.certificate["order"]) == answer.order and answer.uncertified is None
        assert deuring.verify(answer)
    assert deuring.count([1, 1], p=101).certificate is None


def test_an_order_that_is_not_factored_says_so():
    count = deuring.count([3, 5], p=2**255 - 19, certify=True, effort=0)
    assert count.certificate is None and "not factored far enough" in count.uncertified
