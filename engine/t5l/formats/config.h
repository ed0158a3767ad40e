#pragma once

#include "engine/diagnostics/result.h"
#include "engine/pixels/geometry.h"
#include "engine/values/bytes.h"

#include <QStringList>

#include <chrono>

namespace t5::t5l {

/// Some bits of T5LCFG*.CFG.
struct ConfigField {
    enum class Kind : std::uint8_t {
        Flag,
        Number,
        /// On when it holds 5A, or 5A A5 in two bytes.
        Key,
        Choice,
        Baud
    };

    QString section;
    QString label;
    Kind kind = Kind::Number;
    std::size_t offset = 0;
    std::size_t length = 1;
    /// 0 for all of them.
    unsigned mask = 0;
    /// Of a number. 0 for whatever fits.
    int maximum = 0;
    QStringList choices = {};
    /// A wrong value can leave the panel dark or without touch.
    bool isFactorySetting = false;

    [[nodiscard]] int highest() const;
};

/// Every field that DWIN's guide describes, but the folder's name.
[[nodiscard]] std::vector<ConfigField> configFields();

/// The file as it is, since most of it means nothing to the emulator and must stay.
class Config {
public:
    static constexpr int baudClock = 3'225'600;
    static constexpr qsizetype longestFolderName = 8;

    /// As panels leave the factory.
    Config();
    [[nodiscard]] static Result<Config> read(ByteView contents, const QString& file);

    [[nodiscard]] const Bytes& bytes() const { return m_bytes; }
    /// 0 or 1 for a flag or a key. Setting one that lies past the end makes the file longer.
    [[nodiscard]] int value(const ConfigField& field) const;
    void setValue(const ConfigField& field, int value);
    /// What the panel is to look for on a card in place of DWIN_SET.
    [[nodiscard]] QString folderName() const;
    void setFolderName(const QString& name);

    /// Byte 5, which is also the low byte of the system variable 0081.
    [[nodiscard]] std::uint8_t switches() const { return m_bytes[5]; }
    [[nodiscard]] bool hasCrc() const { return (switches() & 0x80U) != 0; }
    void switchCrcOn() { m_bytes[5] |= 0x80U; }
    [[nodiscard]] bool loadsValues() const { return (switches() & 0x20U) != 0; }
    [[nodiscard]] Rotation rotation() const { return static_cast<Rotation>(switches() & 3U); }
    [[nodiscard]] int backgroundSlot() const { return m_bytes[8]; }
    void setBackgroundSlot(int slot) { m_bytes[8] = static_cast<std::uint8_t>(slot); }
    [[nodiscard]] int valuesSlot() const;
    /// In place of the buzzer.
    [[nodiscard]] bool playsMusic() const { return (switches() & 0x40U) != 0; }
    [[nodiscard]] int musicSlot() const { return m_bytes[7]; }
    void playMusicFrom(int slot);
    /// In Hz.
    [[nodiscard]] int buzzerFrequency() const;
    /// How long the buzzer sounds at a touch.
    [[nodiscard]] std::chrono::milliseconds clickTime() const;
    [[nodiscard]] int baud() const;
    /// As the system variables 0082 and 0083 start.
    [[nodiscard]] ByteView backlight() const { return ByteView(m_bytes).subspan(0x0C, 4); }
    /// Before rotation. Most files leave it out.
    [[nodiscard]] std::optional<Size> resolution() const;

private:
    [[nodiscard]] unsigned numberAt(std::size_t offset, std::size_t length) const;

    Bytes m_bytes;
};

} // namespace t5::t5l
