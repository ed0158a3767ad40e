#include "ui/appearance/icons.h"
#include "ui/properties/color_picker.h"
#include "ui/properties/field.h"
#include "ui/widgets/widgets.h"

#include <QInputDialog>
#include <QPointer>
#include <QPushButton>

namespace t5::ui {
namespace {

class ColorButton : public QPushButton {
public:
    explicit ColorButton(FieldContext context) : m_context(std::move(context))
    {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setAutoDefault(false);
        connect(this, &QPushButton::clicked, this, &ColorButton::openPicker);
    }

    void showValue(const ColorValue& value)
    {
        const Project& project = m_context.document->project();
        const bool isMissing = !value.name.isEmpty() && indexOfName(project.colors, value.name) < 0;
        m_color = project.resolve(value);
        setIcon(isMissing ? ui::icon(Severity::Error) : swatch(m_color));
        setText(asCaption(value.toString()));
    }

private:
    void openPicker()
    {
        // A named colour's own value cannot be another name.
        const bool takesNames = !m_context.kind.required;
        auto* picker = new ColorPicker(
            m_color,
            {takesNames ? m_context.document->project().colors : QList<NamedColor>(), takesNames,
             m_context.eyedropper != nullptr},
            this);
        m_context.endStep();
        connect(picker, &ColorPicker::picked, this,
                [this](const ColorValue& value) { m_context.commit(value); });
        connect(picker, &ColorPicker::namingRequested, this, &ColorButton::nameColor,
                Qt::QueuedConnection);
        connect(picker, &ColorPicker::eyedropperRequested, this, [this] {
            m_context.eyedropper([self = QPointer(this)](Color color) {
                if (self)
                    self->m_context.commit(ColorValue{color});
            });
        });
    }

    void nameColor()
    {
        Document& document = *m_context.document;
        const QStringList taken = namesOf(document.project().colors);
        const QString typed = toName(QInputDialog::getText(
            window(), Tr::tr("Name the colour"),
            Tr::tr("Change a named colour, and all that uses it follows.\nName:"),
            QLineEdit::Normal, uniqueName(Tr::tr("colour"), taken)));
        if (typed.isEmpty())
            return;
        const NamedColor named{uniqueName(typed, taken), {m_color}};
        document.undoStack().beginMacro(Tr::tr("Name colour"));
        document.edit({}, [&](Draft& draft) { draft.project.colors << named; });
        m_context.commit(ColorValue{black, named.name});
        document.undoStack().endMacro();
    }

    FieldContext m_context;
    Color m_color;
};

} // namespace

Field makeColorField(const FieldContext& context)
{
    auto* button = new ColorButton(context);
    return {button, [button](const PropertyValue& value) {
                button->showValue(std::get<ColorValue>(value));
            }};
}

} // namespace t5::ui
