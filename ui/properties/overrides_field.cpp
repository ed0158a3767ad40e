#include "engine/design/model/references.h"
#include "ui/properties/field.h"
#include "ui/properties/reference_box.h"
#include "ui/widgets/widgets.h"

#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

/// An editor for each text or variable of the component that an element places.
class OverridesEditor : public QWidget {
public:
    explicit OverridesEditor(FieldContext context)
        : m_context(std::move(context)), m_layout(new QVBoxLayout(this))
    {
        m_layout->setContentsMargins({});
        m_layout->setSpacing(2);
    }

    void showValue(const Overrides& value)
    {
        m_value = value;
        const Overrides originals = findOriginals();
        if (originals != m_originals || m_layout->isEmpty())
            rebuild(originals);
        for (const auto& [key, showOne] : m_editors)
            showOne(value.value(key));
    }

private:
    [[nodiscard]] bool isForTexts() const
    {
        return m_context.kind.type == PropertyKind::Type::Texts;
    }

    /// What can be overridden, and what it is in the definition.
    [[nodiscard]] Overrides findOriginals() const
    {
        const Page* definition = findNamed(m_context.document->project().components,
                                           std::get<QString>(m_context.sibling("component")));
        const ElementList elements = definition != nullptr ? definition->elements : ElementList();
        Overrides originals;
        if (isForTexts()) {
            forEachElement(elements, [&](const Element& element) {
                if (element.shape.text() != nullptr && !element.name.isEmpty())
                    originals[element.name] = *element.shape.text();
            });
        } else {
            for (const Reference& reference : referencesIn(elements)) {
                if (reference.target == Target::Variable)
                    originals[reference.name] = reference.name;
            }
        }
        return originals;
    }

    void rebuild(const Overrides& originals)
    {
        m_originals = originals;
        m_editors.clear();
        qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
        for (const auto [key, original] : originals.asKeyValueRange()) {
            m_layout->addWidget(hintLabel(key));
            QWidget* editor = isForTexts() ? textEditor(key, original) : variableEditor(key);
            editor->setAccessibleName(key);
            m_layout->addWidget(editor);
        }
        if (originals.isEmpty())
            m_layout->addWidget(
                hintLabel(isForTexts() ? Tr::tr("No named text in it") : Tr::tr("None in it")));
    }

    QWidget* textEditor(const QString& key, const QString& original)
    {
        auto* edit = new QLineEdit;
        edit->setPlaceholderText(original);
        connect(edit, &QLineEdit::textEdited, this,
                [this, key](const QString& text) { change(key, text); });
        connect(edit, &QLineEdit::editingFinished, this, m_context.endStep);
        m_editors[key] = [edit](const QString& text) {
            if (edit->text() != text)
                edit->setText(text);
        };
        return edit;
    }

    QWidget* variableEditor(const QString& key)
    {
        auto* box =
            new ReferenceBox(*m_context.document, {.target = Target::Variable}, Tr::tr("The same"));
        connect(box, &QComboBox::activated, this, [this, key, box] {
            change(key, box->name());
            m_context.endStep();
        });
        m_editors[key] = [box](const QString& name) { box->setName(name); };
        return box;
    }

    void change(const QString& key, const QString& replacement)
    {
        if (replacement.isEmpty())
            m_value.remove(key);
        else
            m_value[key] = replacement;
        m_context.commit(m_value);
    }

    FieldContext m_context;
    QVBoxLayout* m_layout;
    Overrides m_value;
    Overrides m_originals;
    std::map<QString, std::function<void(const QString&)>> m_editors;
};

} // namespace

Field makeOverridesField(const FieldContext& context)
{
    auto* editor = new OverridesEditor(context);
    return {editor, [editor](const PropertyValue& value) {
                editor->showValue(std::get<Overrides>(value));
            }};
}

} // namespace t5::ui
