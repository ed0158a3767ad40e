#pragma once

#include "engine/t5l/formats/card.h"

#include <functional>

// What a set's controls take up and refer to.

namespace t5::t5l {

/// A variable as one control sees it.
struct VariableUse {
    enum class Form : std::uint8_t { Number, Text, Words };

    VpRange range;
    Form form = Form::Number;
    ValueType type = ValueType::Int16;
    int decimals = 0;
    Encoding encoding = Encoding::Gbk;

    /// As people write it.
    [[nodiscard]] QString valueIn(const Ram& ram) const;
    /// The bytes that make it hold this. Nothing if it cannot.
    [[nodiscard]] std::optional<Bytes> bytesFor(const QString& text, const Ram& ram) const;
    /// What `bytesFor()` takes, as a sentence.
    [[nodiscard]] QString expectation() const;
    [[nodiscard]] QString typeName() const;
};

[[nodiscard]] std::optional<VariableUse> variableOf(const Display& display);
[[nodiscard]] std::optional<VariableUse> variableOf(const Touch& touch);

struct ImageUse {
    int slot = 0;
    int first = 0;
    int last = 0;
};

[[nodiscard]] std::vector<ImageUse> imagesOf(const Display& display, int backgroundSlot);
/// The slots of the fonts that its letters and digits come from.
[[nodiscard]] std::vector<int> fontsOf(const Display& display);
/// About where it draws. Empty for one that has no place of its own.
[[nodiscard]] Rect outlineOf(const Display& display,
                             const std::function<Size(int slot, int id)>& sizeOfIcon);
[[nodiscard]] Rect outlineOf(const Display& display, const Card& card);
/// Generously, all the words that it can read or write, its description among them.
[[nodiscard]] std::vector<VpRange> wordsUsedBy(const DisplayRecord& record);
[[nodiscard]] std::vector<VpRange> wordsUsedBy(const TouchControl& control);

struct SetVariable {
    VariableUse use;
    std::set<int> pages;
    /// Of the first control that has it.
    QString title;
};

/// By address, and each once. A display says more about its form than a touch control does.
[[nodiscard]] std::vector<SetVariable> variablesOf(const Card& card);

} // namespace t5::t5l
