#pragma once

#include "engine/images/jpeg/spectrum.h"

namespace t5 {

/// Chooses quantisation steps that suit one image.
///
/// The standard tables are for a viewing distance and for no image in particular. This measures,
/// for each frequency and each step, the error in RGB and the bits that it costs, and takes the
/// steps with the least error at a given price for a bit.
class Quantiser {
public:
    explicit Quantiser(Spectrum spectrum);

    /// `price` is the squared error that is accepted to save one bit.
    [[nodiscard]] QuantisedImage quantise(double price) const;

    /// The squared error that these steps leave.
    [[nodiscard]] double errorOf(const StepTables& steps) const;

    /// What one step does to one frequency, over all blocks.
    struct Cost {
        float error = 0;
        float bits = 0;
    };
    static constexpr std::size_t stepCount = 256;
    /// By frequency, then by step.
    using Costs = std::vector<std::array<Cost, stepCount>>;

private:
    Spectrum m_spectrum;
    Costs m_luma;
    Costs m_chroma;
};

} // namespace t5
