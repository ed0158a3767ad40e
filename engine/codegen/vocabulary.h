#pragma once

#include "engine/codegen/firmware.h"
#include "engine/codegen/identifiers.h"
#include "engine/design/assets/built_assets.h"
#include "engine/design/model/project.h"
#include "engine/design/primitives/primitives.h"
#include "engine/diagnostics/result.h"
#include "engine/t5uic1/emulator/panel.h"

namespace t5 {

/// Turns what primitives refer to into literals: colours, images, texts, variables, conditions and
/// actions. It notes in the firmware what each needs.
class Vocabulary {
public:
    Vocabulary(const Project& project, const BuiltAssets& assets, Firmware& firmware);

    [[nodiscard]] Record paint(const Paint& colors);
    [[nodiscard]] Record images(const primitive::Image& source);
    [[nodiscard]] Literal bank(Bank value) const;
    /// `Null` for one that the project lacks.
    [[nodiscard]] Literal variable(const QString& name);

    /// As `Scene::text()` makes it. At most `room` bytes of the variable can show.
    [[nodiscard]] Texts text(const QString& source, const QString& variable, int room);
    /// The same for one with glyphs, in which a code of its own stands for each run of fixed words.
    [[nodiscard]] Texts smoothText(const primitive::Text& source, const QString& pattern,
                                   const QString& variable);
    [[nodiscard]] Record glyphs(const primitive::Text& source);
    /// That none of them is 0. `Null` if that is always so.
    [[nodiscard]] Literal condition(const std::vector<Source>& tests);
    /// Adds the next stop. `title` says which button or row it is. The host knows one that repeats
    /// another by that other's number.
    void addStop(const Action& source, const QString& title, const Literal& condition, int knownAs);
    /// Notes that the variable is shown with these decimals, and at least these digits before them.
    void showNumber(const QString& variable, int digits, int decimals);
    /// The fields that a scaled number has beside a plain one's.
    [[nodiscard]] std::vector<Literal> scaling(const primitive::Text::Number& number);
    [[nodiscard]] Record scale(const QString& variable, Decimal minimum, Decimal maximum);

    /// Completes the firmware, or says why C cannot hold one of its values.
    [[nodiscard]] Result<> finish(const QString& file);
    /// The most ticks that one of them takes the panel.
    [[nodiscard]] std::int64_t slowestOf(std::span<const Command> commands);

private:
    /// The sum of two such numbers still fits 32 bits.
    static constexpr std::int64_t largestOperand = 1'000'000'000;

    struct TextUse {
        int length = 0;
        int placeholders = 0;
        QString variable;
    };

    Constant addConstant(ConstantKind kind, const QString& title, int value);
    [[nodiscard]] const Constant* constant(ConstantKind kind, const QString& title) const;
    void addGlyphSlots();
    void addVariable(const Variable& source);
    [[nodiscard]] Record action(const Change& change, const Literal& link);
    [[nodiscard]] int addBlob(Literal blob);
    /// Null if there is none.
    [[nodiscard]] FirmwareVariable* find(const QString& name);
    template <class Option, class Convert>
    [[nodiscard]] Record pick(const Pick<Option>& source, const QString& type, Convert convert);
    [[nodiscard]] Record image(const IconPlace& place, const Literal& number);
    [[nodiscard]] Literal chain(const Condition& source, Literal outer);
    [[nodiscard]] Record comparison(const Comparison& source, const Literal& outer);
    /// Two bytes that are no character of the panel's.
    [[nodiscard]] GlyphSlot ownCode(const QString& piece);
    [[nodiscard]] Bytes codeOf(const QString& piece, const GlyphSet& set);
    /// `encode` gives the bytes of a translation, with "\r" for the variable.
    [[nodiscard]] Texts inEachLanguage(const QString& source, const QString& variable, int room,
                                       const std::function<Bytes(const QString&)>& encode);
    [[nodiscard]] Bytes encoded(const QString& text);
    [[nodiscard]] Literal valueOf(const VariableValue& value, FirmwareVariable& variable);
    /// Notes a fault if the magnitude is over `limit`.
    std::int64_t unitsOf(Decimal value, int places, const QString& variable, std::int64_t limit);

    const Project& m_project;
    const AssetCatalog& m_catalog;
    Firmware& m_firmware;
    /// It tells how long fixed frames take on a T5UIC1.
    std::optional<Panel> m_model;
    std::array<NameScope, constantKindCount> m_scopes;
    NameScope m_variableNames{{"language"}};
    QMap<QByteArray, int> m_sentIcons;
    /// The font's, and those of the characters that only smooth text has.
    GlyphSlots m_slots;
    QMap<QString, GlyphSlot> m_ownCodes;
    std::vector<TextUse> m_textUses;
    QString m_fault;
};

/// "screen", "color" and so on.
[[nodiscard]] QString wordFor(ConstantKind kind);

} // namespace t5
