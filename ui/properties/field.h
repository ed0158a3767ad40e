#pragma once

#include "ui/document/document.h"

class QWidget;

namespace t5::ui {

/// Lets the user point at a pixel of the canvas, and calls back with its colour.
using Eyedropper = std::function<void(std::function<void(Color)>)>;

/// What the editor of one property is given.
struct FieldContext {
    /// Null in a form of flags, numbers, choices and plain texts.
    Document* document;
    Eyedropper eyedropper;
    QString label;
    PropertyKind kind;
    /// The value of another property of the same object.
    std::function<PropertyValue(std::string_view key)> sibling;
    /// An invalid value is not applied, and the form says why.
    std::function<void(const PropertyValue&)> commit;
    /// Shows what the value "must be", for text that gives no value at all.
    std::function<void(const QString& fault)> complain;
    /// Commits up to here become one undo step.
    std::function<void()> endStep;
};

/// The editor of one property.
struct Field {
    QWidget* widget = nullptr;
    /// Must not commit.
    std::function<void(const PropertyValue&)> show;
    /// Only for an editor that is a dialog.
    std::function<void()> openDialog = {};
    /// Only for a choice or a flag. Is called after `show`.
    std::function<void(const QMap<int, QString>& refusals)> refuse = {};
};

[[nodiscard]] Field makeField(const FieldContext& context);

/// A button that sums the value up, and opens a dialog to edit it.
[[nodiscard]] Field dialogField(
    const FieldContext& context, const std::function<QString(const PropertyValue&)>& summary,
    const std::function<std::optional<PropertyValue>(const PropertyValue&, QWidget* parent)>& edit);

// One for each family of editors, each in a file of its own.
[[nodiscard]] Field makeTextField(const FieldContext& context);
[[nodiscard]] Field makeFileField(const FieldContext& context);
[[nodiscard]] Field makeSmoothTypefaceField(const FieldContext& context);
[[nodiscard]] Field makeSymbolField(const FieldContext& context);
[[nodiscard]] Field makeColorField(const FieldContext& context);
[[nodiscard]] Field makeOverridesField(const FieldContext& context);

} // namespace t5::ui
