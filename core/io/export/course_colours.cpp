#include "core/io/export/course_colours.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace slotwise {
namespace {

std::uint32_t colourOf(int index, double saturation, double lightness) {
    // Steps of the golden angle keep any run of hues far apart.
    const double hue = std::fmod(210 + 137.508 * index, 360) / 30;
    const double reach = saturation * std::min(lightness, 1 - lightness);
    std::uint32_t rgb = 0;
    for (const int channel : {0, 8, 4}) {
        const double turn = std::fmod(channel + hue, 12);
        rgb = rgb << 8 |
              std::lround(255 * (lightness - reach * std::clamp(std::min(turn - 3, 9 - turn), -1.0, 1.0)));
    }
    return rgb;
}

} // namespace

// The hues come close again after 8, 13 and 21 steps, none of which brings the same shade.
std::uint32_t paleColour(int index) {
    return colourOf(index, std::array{0.72, 0.55, 0.8, 0.45, 0.65}[index % 5],
                    std::array{0.84, 0.74, 0.79, 0.87, 0.71}[index % 5]);
}

std::uint32_t deepColour(int index) {
    return colourOf(index, std::array{0.5, 0.36, 0.55, 0.3, 0.45}[index % 5],
                    std::array{0.3, 0.36, 0.24, 0.27, 0.34}[index % 5]);
}

} // namespace slotwise
