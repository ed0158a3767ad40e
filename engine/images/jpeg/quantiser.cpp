#include "engine/images/jpeg/quantiser.h"

#include <algorithm>
#include <cmath>

namespace t5 {
namespace {

/// Rounding up only from 0.6 saves more bits than it adds error. The block's average is exempt.
constexpr float roundingOf(std::size_t frequency)
{
    return frequency == 0 ? 0.5F : 0.4F;
}

/// The sizes of one frequency's values, with running totals so that any range is summed at once.
class Histogram {
public:
    Histogram(const BlockPlane<float>& plane, std::size_t frequency)
    {
        float largest = 0;
        for (const auto& block : plane.blocks)
            largest = std::max(largest, std::abs(block[frequency]));
        m_totals.resize(binOf(largest) + 2);
        for (const auto& block : plane.blocks) {
            const double size = std::abs(block[frequency]);
            Totals& bin = m_totals[binOf(std::abs(block[frequency])) + 1];
            bin = {bin.count + 1, bin.sum + size, bin.squares + size * size};
        }
        for (std::size_t i = 1; i < m_totals.size(); ++i) {
            const Totals before = m_totals[i - 1];
            m_totals[i] = {before.count + m_totals[i].count, before.sum + m_totals[i].sum,
                           before.squares + m_totals[i].squares};
        }
    }

    /// The bits are the entropy of the levels, which is close to what Huffman codes reach.
    [[nodiscard]] Quantiser::Cost costOf(int step, float rounding) const
    {
        const double all = m_totals.back().count;
        double error = 0;
        double bits = 0;
        std::size_t start = 0;
        for (int level = 0; start + 1 < m_totals.size(); ++level) {
            const std::size_t end = std::min(
                binOf((static_cast<float>(level + 1) - rounding) * static_cast<float>(step)),
                m_totals.size() - 1);
            const Totals& from = m_totals[std::exchange(start, end)];
            const Totals& to = m_totals[end];
            if (const double count = to.count - from.count; count > 0) {
                const double value = level * step;
                error += to.squares - from.squares - 2 * value * (to.sum - from.sum) +
                         value * value * count;
                bits += count * (std::log2(all / count) + (level > 0 ? 1 : 0));
            }
        }
        return {static_cast<float>(error), static_cast<float>(bits)};
    }

private:
    struct Totals {
        double count = 0;
        double sum = 0;
        double squares = 0;
    };

    static std::size_t binOf(float size) { return static_cast<std::size_t>(size * 4); }

    std::vector<Totals> m_totals;
};

/// `weight` is the squared error over R, G and B that an error of 1 in this plane comes to.
void addCosts(Quantiser::Costs& costs, const BlockPlane<float>& plane, float weight)
{
    costs.resize(frequencyCount);
    for (std::size_t frequency = 0; frequency < frequencyCount; ++frequency) {
        const Histogram histogram(plane, frequency);
        for (std::size_t step = 1; step < Quantiser::stepCount; ++step) {
            const auto [error, bits] =
                histogram.costOf(static_cast<int>(step), roundingOf(frequency));
            costs[frequency][step].error += weight * error;
            costs[frequency][step].bits += bits;
        }
    }
}

StepTable cheapestSteps(const Quantiser::Costs& costs, double price)
{
    // An eighth of the first step is a step in a block's average. Held to 2 levels, it shows no
    // bands in a sky, which the error alone would not prevent.
    constexpr std::size_t largestFirstStep = 16;
    StepTable steps{};
    for (std::size_t frequency = 0; frequency < frequencyCount; ++frequency) {
        const auto& byStep = costs[frequency];
        const auto allowed =
            std::span(byStep).subspan(1, frequency == 0 ? largestFirstStep : byStep.size() - 1);
        // Slightly dearer for finer detail. In noise, all frequencies would else be dropped at
        // once.
        const double ownPrice = price * (1 + 0.003 * static_cast<double>(frequency));
        const auto best = std::ranges::min_element(allowed, {}, [ownPrice](Quantiser::Cost cost) {
            return cost.error + ownPrice * cost.bits;
        });
        steps[frequency] = static_cast<std::uint8_t>(1 + (best - allowed.begin()));
    }
    return steps;
}

BlockPlane<std::int16_t> quantised(const BlockPlane<float>& plane, const StepTable& steps)
{
    std::array<float, frequencyCount> scales{};
    std::array<float, frequencyCount> roundings{};
    for (std::size_t i = 0; i < frequencyCount; ++i) {
        scales[i] = 1 / static_cast<float>(steps[i]);
        roundings[i] = steps[i] == 1 ? 0.5F : roundingOf(i);
    }
    BlockPlane<std::int16_t> levels{plane.size, {}};
    levels.blocks.resize(plane.blocks.size());
    for (std::size_t block = 0; block < plane.blocks.size(); ++block) {
        for (std::size_t i = 0; i < frequencyCount; ++i) {
            const float value = plane.blocks[block][i] * scales[i];
            levels.blocks[block][i] =
                static_cast<std::int16_t>(value + std::copysign(roundings[i], value));
        }
    }
    return levels;
}

} // namespace

Quantiser::Quantiser(Spectrum spectrum) : m_spectrum(std::move(spectrum))
{
    const float pixelsPerSample = m_spectrum.sampling == Sampling::Yuv444 ? 1 : 4;
    addCosts(m_luma, m_spectrum.planes[0], 3);
    addCosts(m_chroma, m_spectrum.planes[1], 3.26F * pixelsPerSample);
    addCosts(m_chroma, m_spectrum.planes[2], 2.48F * pixelsPerSample);
}

QuantisedImage Quantiser::quantise(double price) const
{
    const StepTables steps{cheapestSteps(m_luma, price), cheapestSteps(m_chroma, price)};
    const auto& [luma, blue, red] = m_spectrum.planes;
    return {
        m_spectrum.size,
        m_spectrum.sampling,
        steps,
        {quantised(luma, steps.luma), quantised(blue, steps.chroma), quantised(red, steps.chroma)}};
}

double Quantiser::errorOf(const StepTables& steps) const
{
    double error = 0;
    for (std::size_t frequency = 0; frequency < frequencyCount; ++frequency)
        error += m_luma[frequency][steps.luma[frequency]].error +
                 m_chroma[frequency][steps.chroma[frequency]].error;
    return error;
}

} // namespace t5
