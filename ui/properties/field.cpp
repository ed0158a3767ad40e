#include "ui/properties/field.h"

#include "ui/properties/bitmap_dialog.h"
#include "ui/properties/list_dialogs.h"
#include "ui/properties/reference_box.h"
#include "ui/properties/variable_dialog.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QPushButton>

namespace t5::ui {
namespace {

Field flagField(const FieldContext& context)
{
    auto* box = new QCheckBox;
    QObject::connect(box, &QCheckBox::clicked, [context](bool checked) {
        context.commit(checked);
        context.endStep();
    });
    return {box,
            [box](const PropertyValue& value) { box->setChecked(std::get<bool>(value)); },
            {},
            [box](const QMap<int, QString>& refusals) {
                const QString reason = refusals.value(box->isChecked() ? 0 : 1);
                box->setEnabled(reason.isEmpty());
                box->setToolTip(reason.isEmpty() ? QString() : asToolTip(reason));
            }};
}

Field integerField(const FieldContext& context)
{
    auto* box = new NumberBox;
    box->setRange(context.kind.minimum, context.kind.maximum);
    box->setSpecialValueText(context.kind.minimumLabel);
    box->setKeyboardTracking(false);
    box->setAccelerated(true);
    QObject::connect(box, &QSpinBox::valueChanged, [context](int value) { context.commit(value); });
    QObject::connect(box, &QSpinBox::editingFinished, context.endStep);
    return {box, [box](const PropertyValue& value) {
                const QSignalBlocker quiet(box);
                if (box->value() != std::get<int>(value))
                    box->setValue(std::get<int>(value));
            }};
}

Field choiceField(const FieldContext& context)
{
    auto* box = new NarrowComboBox;
    for (const Choice& choice : context.kind.choices)
        box->addItem(choice.label, choice.key);
    // A text with choices holds the key of one.
    QObject::connect(box, &QComboBox::activated, [context](int index) {
        context.commit(context.kind.type == PropertyKind::Type::Text
                           ? PropertyValue(context.kind.choices[index].key)
                           : index);
        context.endStep();
    });
    return {box,
            [box](const PropertyValue& value) {
                const auto* key = std::get_if<QString>(&value);
                box->setCurrentIndex(key != nullptr ? box->findData(*key) : std::get<int>(value));
            },
            {},
            [box](const QMap<int, QString>& refusals) {
                for (int index = 0; index < box->count(); ++index)
                    disableEntry(*box, index, refusals.value(index));
            }};
}

Field referenceField(const FieldContext& context)
{
    auto* box = new ReferenceBox(*context.document, context.kind);
    if (context.kind.target == Target::Variable)
        box->offerNew();
    const auto shown = std::make_shared<QString>();
    QObject::connect(box, &QComboBox::activated, [context, box, shown] {
        if (box->wantsNew()) {
            box->setName(*shown);
            bindNewVariable(context, box->window());
        } else {
            context.commit(box->name());
        }
        context.endStep();
    });
    return {box,
            [=](const PropertyValue& value) { box->setName(*shown = std::get<QString>(value)); }};
}

} // namespace

Field dialogField(
    const FieldContext& context, const std::function<QString(const PropertyValue&)>& summary,
    const std::function<std::optional<PropertyValue>(const PropertyValue&, QWidget*)>& edit)
{
    auto* button = new QPushButton;
    button->setAutoDefault(false);
    const auto current = std::make_shared<PropertyValue>();
    QObject::connect(button, &QPushButton::clicked, [=] {
        if (const auto edited = edit(*current, button->window())) {
            context.commit(*edited);
            context.endStep();
        }
    });
    return {button, [=](const PropertyValue& value) { button->setText(summary(*current = value)); },
            [button] { button->click(); }};
}

Field makeField(const FieldContext& context)
{
    using Type = PropertyKind::Type;
    switch (context.kind.type) {
    case Type::Flag:
        return flagField(context);
    case Type::Integer:
        return integerField(context);
    case Type::Choice:
        return choiceField(context);
    case Type::Reference:
        return referenceField(context);
    case Type::Color:
        return makeColorField(context);
    case Type::Bitmap:
        return dialogField(
            context,
            [](const PropertyValue& value) {
                return fill(Tr::tr("Edit %1…"), std::get<Bitmap>(value).size());
            },
            [context](const PropertyValue& value, QWidget* parent) {
                return editBitmap(std::get<Bitmap>(value), context, parent);
            });
    case Type::Icons:
    case Type::Records:
        return makeListField(context);
    case Type::Texts:
    case Type::Bindings:
        return makeOverridesField(context);
    case Type::Number:
    case Type::Text:
    case Type::Words:
    case Type::Points:
        break;
    }
    return context.kind.choices.isEmpty() ? makeTextField(context) : choiceField(context);
}

} // namespace t5::ui
