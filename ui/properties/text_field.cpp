#include "engine/design/model/sum.h"
#include "engine/panel/dwin_set.h"
#include "ui/properties/field.h"
#include "ui/widgets/widgets.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>

namespace t5::ui {
namespace {

using Type = PropertyKind::Type;

QString toText(const PropertyValue& value)
{
    if (const auto* words = std::get_if<QStringList>(&value))
        return words->join('\n');
    if (const auto* number = std::get_if<Decimal>(&value))
        return number->toString();
    const auto* points = std::get_if<std::vector<Point>>(&value);
    if (points == nullptr)
        return std::get<QString>(value);
    QStringList pairs;
    for (const Point point : *points)
        pairs << fill("%1,%2", point.x, point.y);
    return pairs.join("  ");
}

std::optional<std::vector<Point>> parsePoints(const QString& text)
{
    static const QRegularExpression separators(R"([\s,;()\[\]]+)");
    const QStringList words = text.split(separators, Qt::SkipEmptyParts);
    std::vector<Point> points;
    for (qsizetype i = 0; i < words.size(); i += 2) {
        bool hasX = false;
        bool hasY = false;
        points.push_back({words[i].toInt(&hasX), words.value(i + 1).toInt(&hasY)});
        if (!hasX || !hasY)
            return std::nullopt;
    }
    return points;
}

void commitText(const FieldContext& context, const QString& text)
{
    if (context.kind.type == Type::Number) {
        const auto number = evaluateSum(text);
        number ? context.commit(*number)
               : context.complain(Tr::tr("must be a number, such as 21.5"));
    } else if (context.kind.type == Type::Points) {
        const auto points = parsePoints(text);
        points ? context.commit(*points)
               : context.complain(Tr::tr("must be pairs such as 10,20  30,40"));
    } else {
        const bool keepsSpaces =
            context.kind.role == TextRole::Plain || context.kind.role == TextRole::QrCode;
        context.commit(keepsSpaces ? text : text.simplified());
    }
}

/// Applies its text when the user is done, since half a name or number would only be refused.
Field lineField(const FieldContext& context)
{
    auto* edit = new QLineEdit;
    edit->setMaxLength(INT_MAX);
    if (context.kind.role == TextRole::CardName)
        edit->setPlaceholderText(Tr::tr("Automatic"));
    if (context.kind.role == TextRole::FolderName)
        edit->setPlaceholderText(setFolderName);
    if (context.kind.role == TextRole::Condition) {
        edit->setPlaceholderText(Tr::tr("No condition"));
        edit->setToolTip(
            Tr::tr("A test of variables, such as: !heating, or fan && (speed >= 50 || mode == 2)"));
    }
    QObject::connect(edit, &QLineEdit::editingFinished, [context, edit] {
        if (edit->isModified()) {
            edit->setModified(false);
            commitText(context, edit->text());
            context.endStep();
        }
    });
    return {edit, [edit](const PropertyValue& value) {
                if (!edit->isModified() && edit->text() != toText(value)) {
                    edit->setText(toText(value));
                    edit->setCursorPosition(0);
                }
            }};
}

/// Applies its text as it is typed, so that the canvas follows.
Field shownTextField(const FieldContext& context)
{
    auto* edit = new QPlainTextEdit;
    edit->setTabChangesFocus(true);
    edit->setFixedHeight(2 * edit->fontMetrics().lineSpacing() + 12);
    const bool isList = context.kind.type == Type::Words;
    edit->setToolTip(isList ? Tr::tr("A line for each value from 0 on, such as Off and On.")
                            : Tr::tr("With a variable, {} stands for its value."));
    QObject::connect(edit, &QPlainTextEdit::textChanged, [context, edit, isList] {
        const QString text = edit->toPlainText();
        context.commit(!isList          ? PropertyValue(text)
                       : text.isEmpty() ? QStringList()
                                        : text.split('\n'));
    });
    return {edit, [edit](const PropertyValue& value) {
                const QSignalBlocker quiet(edit);
                if (edit->toPlainText() != toText(value))
                    edit->setPlainText(toText(value));
            }};
}

} // namespace

Field makeTextField(const FieldContext& context)
{
    switch (context.kind.role) {
    case TextRole::Shown:
        return shownTextField(context);

    case TextRole::SmoothTypeface:
        return makeSmoothTypefaceField(context);
    case TextRole::Symbol:
        return makeSymbolField(context);
    case TextRole::File:
    case TextRole::OptionalFile:
    case TextRole::TypefaceFile:
    case TextRole::FontFile:
    case TextRole::ProgramFile:
        return makeFileField(context);
    default:
        return lineField(context);
    }
}

} // namespace t5::ui
