"""Which equation gives which figure. Each module has the name of the one in `methods` that it draws on."""

from . import loading, tanks

BY_KIND = {"loading": loading.STEPS, "tank": tanks.STEPS}
FOLLOWS = {"loading": loading.FOLLOWS}
