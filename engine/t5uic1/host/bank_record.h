#pragma once

#include "engine/t5uic1/host/panel_port.h"
#include "engine/t5uic1/host/upload_plan.h"

namespace t5 {

/// Which images uploads have put into a panel's banks.
///
/// No command reads a bank. So this is kept in the panel itself, at the end of its data flash,
/// where it stays true whichever port or computer is used. Loading an SD card makes it untrue.
class BankRecord {
public:
    /// Nothing if the panel does not answer, or firmware keeps something else in that place.
    [[nodiscard]] static std::optional<BankRecord> readFrom(PanelPort& port);
    /// Says whether it could be read back.
    [[nodiscard]] bool writeTo(PanelPort& port) const;

    [[nodiscard]] bool has(const BankImage& image) const;
    void add(const BankImage& image);
    /// Takes banks out of it, in the panel too, before they are overwritten. It writes nothing if
    /// it has none of them. False if that fails.
    [[nodiscard]] bool withdraw(PanelPort& port, BankSet banks);

    bool operator==(const BankRecord&) const = default;

private:
    static constexpr std::size_t digestBytes = 8;
    using Digest = std::array<std::uint8_t, digestBytes>;

    [[nodiscard]] static Digest digestOf(const BankImage& image);

    std::array<Digest, bankCount> m_digests{};
};

} // namespace t5
