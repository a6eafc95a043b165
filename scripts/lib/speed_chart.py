"""The bar chart of docs/performance.md, as SVG."""

from estimates import Estimate

LEFT, TOP, WIDTH, BAR, GAP = 230, 44, 740, 20, 14
COLORS = ("#1f5fa8", "#4f8fd0", "#94bce4", "#c4d8ee", "#8a8a8a")


def text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{words}</text>'


def chart(groups: dict[str, dict[str, Estimate]]) -> str:
    """A group of bars for each family, with a whisker for each interval."""
    highest = max((bar.high for bars in groups.values() for bar in bars.values()), default=1)
    scale = (WIDTH - LEFT - 60) / max(highest, 1)
    title = "Speed of auto on one thread, as a multiple of the fastest scalar kernel's"
    parts = [text(12, 24, title, 'font-weight="bold"')]
    y = TOP
    for family, bars in groups.items():
        parts.append(text(12, y + 14, family, 'font-weight="bold"'))
        for (name, estimate), color in zip(bars.items(), COLORS):
            end, low, high = (LEFT + number * scale for number in estimate)
            parts += [
                text(LEFT - 8, y + 14, name, 'text-anchor="end"'),
                f'<path d="M{LEFT} {y + 10}H{end:.1f}" stroke="{color}" stroke-width="16"/>',
                f'<path d="M{low:.1f} {y + 6}v8m0 -4H{high:.1f}m0 -4v8" stroke="#222"/>',
                text(max(high, LEFT + scale) + 8, y + 14, f"{estimate.value:.2f}×"),
            ]
            y += BAR
        y += GAP
    parts += [
        f'<path d="M{LEFT + scale:.1f} {TOP - 4}V{y - 6}" stroke="#222" stroke-dasharray="4 3"/>',
        text(LEFT + scale, y + 10, "as fast as the scalar kernel", 'text-anchor="middle"'),
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{y + 22}" '
        'font-family="sans-serif" font-size="13">\n'
        '<rect width="100%" height="100%" fill="white"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )
