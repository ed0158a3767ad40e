#pragma once

#include "engine/t5l/formats/fields.h"

namespace t5::t5l {

/// A number in the network block.
struct NetworkField {
    enum class Kind : std::uint8_t {
        /// On when it holds 5A, or 5A A5 in two bytes.
        Key,
        Number,
        /// An address or an ID.
        Hex
    };

    QString section;
    QString label;
    Kind kind = Kind::Number;
    /// In bytes, from the start of the block.
    std::size_t offset = 0;
    std::size_t length = 2;
};

/// Every field that the panel's maker fills in, but the description's text.
[[nodiscard]] std::vector<NetworkField> networkFields();

/// The variables 0400 to 04FF: a mailbox for DWIN's network module, which starts as the 22 file has
/// it.
class NetworkBlock {
public:
    static constexpr std::size_t size = 0x200;
    static constexpr std::size_t mostDescriptionBytes = 52;
    /// A buffer has 512 bytes of command, and then 4 KB of data.
    static constexpr int bufferWords = 0x900;

    /// A part of a flash that may be written from afar, in bytes.
    struct Space {
        std::uint64_t start = 0;
        std::uint64_t length = 0;
    };

    /// From an image of all the variables, of any length.
    explicit NetworkBlock(ByteView variables);
    /// With the values of DWIN's guide.
    [[nodiscard]] static NetworkBlock usual();
    [[nodiscard]] ByteView bytes() const { return m_bytes; }
    /// That image with this block, and as long as it must be for that.
    [[nodiscard]] Bytes putInto(Bytes variables) const;

    /// 0 or 1 for a key.
    [[nodiscard]] std::uint32_t value(const NetworkField& field) const;
    void setValue(const NetworkField& field, std::uint32_t value);
    [[nodiscard]] QString description() const;
    /// Says whether it fits.
    [[nodiscard]] bool setDescription(const QString& text);

    /// Where the remote upgrade has its buffers. None while it is off.
    [[nodiscard]] std::vector<Vp> upgradeBuffers() const;
    /// 0 is the flash in the chip, and 1 that of the pages. Nothing for one that is off.
    [[nodiscard]] std::optional<Space> upgradeSpace(std::size_t index) const;

    /// What is wrong with it, each with its remedy.
    [[nodiscard]] QStringList faults() const;

private:
    [[nodiscard]] std::uint32_t numberAt(std::size_t offset, std::size_t length) const;
    [[nodiscard]] bool upgrades() const;

    std::array<std::uint8_t, size> m_bytes{};
};

} // namespace t5::t5l
