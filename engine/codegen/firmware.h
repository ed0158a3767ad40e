#pragma once

#include "engine/design/model/panel_settings.h"
#include "engine/design/model/variable.h"
#include "engine/fonts/glyph_slots.h"
#include "engine/panel/line.h"
#include "engine/values/bytes.h"

#include <QMap>

#include <set>
#include <variant>

// A design as data for the runtimes in templates/, before it is written in either language.

namespace t5 {

/// Something that the runtime defines, such as FONT_8.
struct RuntimeName {
    QString name;
};

enum class ConstantKind : std::uint8_t {
    Screen,
    Language,
    Control,
    Color,
    Bank,
    Icon,
    Event,
    Variable
};
inline constexpr std::size_t constantKindCount = 8;

/// One of those that the user's code sees.
struct Constant {
    ConstantKind kind = ConstantKind::Screen;
    QString name;
    int value = 0;
    /// As the design calls it.
    QString title;
};

struct VariableRef {
    QString name;
};

/// In the panel's encoding, for each language.
struct Texts {
    std::vector<Bytes> languages;
};

struct Null {};

struct TextValue {
    Bytes bytes;
};

using SeriesValue = std::vector<std::int64_t>;

struct Literal;

/// An instance of one of the runtime's types.
struct Record {
    QString type;
    std::vector<Literal> fields;
    /// Whether C points to it, and does not contain it.
    bool isApart = false;
};

struct List {
    /// Of the entries, in C.
    QString type;
    std::vector<Literal> entries;
    /// Whether C needs their number after the pointer.
    bool isCounted = true;
};

/// `Bytes` are whole frames.
struct Literal : std::variant<std::int64_t, bool, Color, RuntimeName, Constant, VariableRef, Texts,
                              Bytes, TextValue, SeriesValue, Null, Record, List> {
    using variant::variant;
    Literal(int number) : variant(std::int64_t{number}) {}
};

struct FirmwareItem {
    Literal item;
    QString title;
};

/// A button or a menu row.
struct FirmwareStop {
    Record action;
    Literal condition;
    QString title;
};

struct FirmwareScreen {
    Constant constant;
    std::vector<FirmwareItem> items;
    int firstStop = 0;
    int stopCount = 0;
    /// For a pop-up, what it shows over if nothing else does.
    Literal ground = RuntimeName{"NO_LINK"};
};

struct FirmwareVariable {
    /// As the design calls it.
    QString title;
    QString name;
    Variable::Type type = Variable::Type::Integer;
    int places = 0;
    /// A number, a `TextValue` or a `SeriesValue`.
    Literal initial = 0;
    std::int64_t minimum = 0;
    std::int64_t maximum = 0;
    std::int64_t step = 0;
    /// The bytes of a text that the design can show, or the values of a series that C keeps.
    int capacity = 0;
    /// The bytes that a T5L has for a text.
    int room = 0;
    /// Its place among the variables.
    int number = 0;

    [[nodiscard]] bool isNumber() const
    {
        return type != Variable::Type::Text && type != Variable::Type::Series;
    }
    [[nodiscard]] RuntimeName runtimeType() const;
};

/// One of those that tell a T5L's host what to write, and what the panel's news means.
struct FirmwareTable {
    QString name;
    List list;
};

/// The link counts time in 64ths of a millisecond. Rounded up.
[[nodiscard]] std::int64_t ticksIn(Duration time);

struct Firmware {
    QString title;
    /// Of the files, and of every name in C.
    QString prefix;
    PanelSettings panel;
    std::vector<Constant> constants;
    std::vector<FirmwareVariable> variables;
    std::vector<FirmwareScreen> screens;
    std::vector<FirmwareStop> stops;
    /// What presses do beside their actions, each with the number of its stop.
    std::vector<Literal> steps;
    /// The texts and series that actions load, and the frames that write images to SRAM.
    std::vector<Literal> blobs;
    /// The project's slots, and the GB2312 characters that it uses.
    GlyphSlots glyphs;
    /// The parts of the C runtime that are needed, such as "STOPS".
    std::set<QString> features;
    /// The longest text, with its variable filled in.
    int textCapacity = 24;
    /// One more than the highest number that a list's first stop can have.
    int listPlaces = 1;
    /// Whether 16 bits are enough for all its numbers.
    bool hasSmallNumbers = true;
    /// What the panel needs for 65,536 pixels of each kind of drawing, in ticks.
    std::vector<std::pair<RuntimeName, std::int64_t>> paces;

    /// For a T5L, in place of the screens' items.
    std::vector<FirmwareTable> tables;
    /// For a T5L: addresses and sizes.
    std::vector<std::pair<RuntimeName, std::int64_t>> figures;

    /// Whether its texts can hold more than ASCII.
    [[nodiscard]] bool needsGb2312() const;
    [[nodiscard]] bool hasKnob() const { return !panel.isT5l() || panel.hasKnob; }
    /// The keys that the templates of all languages share.
    [[nodiscard]] QMap<QString, QString> templateValues() const;
    [[nodiscard]] std::vector<Constant> constantsOf(ConstantKind kind) const;
};

} // namespace t5
