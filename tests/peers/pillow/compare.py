import os
import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageChops, ImageStat

SCRIPTS = {
    "plane": """local curve = bt.bezier { { 0, 0 }, { 1, 2 }, { 3, 2 }, { 4, 0 } }
        bt.figure():draw(curve):pyramid(curve, u, { labels = "b" }):save()""",
    "shaded": """bt.scene { camera = { azimuth = u } }
        :draw(bt.surface.revolve(bt.circle({ 2, 0 }, 0.3 + u))):save()""",
}

with tempfile.TemporaryDirectory() as folder:
    for name, code in SCRIPTS.items():
        script = Path(folder, name + ".lua")
        script.write_text('local bt = require "batten" local u = bt.params { u = 0 }.u ' + code)
        for theme in "print", "dark":
            subprocess.run([os.environ["BATTEN"], "animate", script, "-D", "u=0:1:0.25",
                            "-f", "gif,png", "--theme", theme, "-o", folder], check=True)
            gif = Image.open(script.with_suffix(".gif"))
            assert (gif.n_frames, gif.info["loop"], gif.info["duration"]) == (5, 0, 40)
            for frame in range(5):
                gif.seek(frame)
                png = Image.open(f"{folder}/{name}-{frame + 1}.png").convert("RGB")
                difference = ImageChops.difference(gif.convert("RGB"), png)
                worst = max(high for _, high in difference.getextrema())
                mean = max(ImageStat.Stat(difference).mean)
                assert gif.size == png.size and difference.getpixel((0, 0)) == (0, 0, 0)
                assert worst <= 48 and mean < 0.5, (name, theme, frame, worst, mean)
            print(f"{name}, {theme}: off by {worst} of 255 at worst, {mean:.3f} on average")
