#include "ui/properties/list_dialogs.h"

#include "engine/design/model/references.h"
#include "engine/values/overloaded.h"
#include "ui/document/image_thumbnails.h"
#include "ui/properties/property_form.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>

namespace t5::ui {
namespace {

struct IconChoice {
    QString icon;

    void describe(PropertyList& properties)
    {
        properties.requiredReference("icon", Tr::tr("Icon"), icon, Target::Icon);
    }
};

using Record = std::variant<IconChoice, MenuItem, Change, ChoiceOption, ColorRule>;

QString captionOf(const Record& record, qsizetype index)
{
    return std::visit(
        Overloaded{[=](const IconChoice& choice) { return fill("%1: %2", index, choice.icon); },
                   [](const MenuItem& item) { return item.text.simplified(); },
                   [](const Change& change) { return change.variable; },
                   [=](const ChoiceOption& option) {
                       return fill("%1: %2", index, option.text.simplified());
                   },
                   [](const ColorRule& rule) { return rule.condition; }},
        record);
}

/// A list of records beside the properties of the current one.
class ListDialog : public QDialog {
public:
    ListDialog(QList<Record> records, const Record& blank, const FieldContext& context,
               QWidget* parent)
        : QDialog(parent), m_document(*context.document), m_records(std::move(records)),
          m_colors(context.kind.choices), m_form(new PropertyForm(context.document, {}))
    {
        setWindowTitle(context.label);
        resize(600, 360);
        auto* listPanel = new QWidget;
        layOutPanel(listPanel, m_list,
                    {makeAction(this, {Tr::tr("Add"), "add", {Qt::Key_Insert}},
                                [this, blank] { add(blank); }),
                     makeAction(this, {Tr::tr("Remove"), "delete", {QKeySequence::Delete}},
                                [this] { removeCurrent(); }),
                     makeAction(this, {Tr::tr("Move up"), "up", {Qt::CTRL | Qt::Key_Up}},
                                [this] { moveCurrent(-1); }),
                     makeAction(this, {Tr::tr("Move down"), "down", {Qt::CTRL | Qt::Key_Down}},
                                [this] { moveCurrent(1); })});
        m_list->setIconSize({24, 24});
        m_list->setFrameShape(QFrame::StyledPanel);

        auto* columns = new QHBoxLayout;
        columns->addWidget(listPanel, 2);
        columns->addWidget(m_form, 3, Qt::AlignTop);
        (new QVBoxLayout(this))->addLayout(columns);
        if (std::holds_alternative<MenuItem>(blank) && m_document.project().variables.isEmpty())
            layout()->addWidget(hintLabel(Tr::tr("For a row to show or change a value, first add a "
                                                 "variable in the Variables dock.")));
        addDialogButtons(this);

        connect(m_list, &QListWidget::currentRowChanged, this, [this] { showCurrent(); });
        connect(m_form, &PropertyForm::edited, this,
                [this](std::string_view key, const PropertyValue& value) {
                    std::visit([&](auto& record) { t5::setProperty(record, key, value); },
                               m_records[m_formRow]);
                    label(m_formRow);
                    m_form->setRows(rowsOf(m_formRow));
                });
        rebuild(0);
    }

    [[nodiscard]] std::optional<QList<Record>> run()
    {
        return exec() == Accepted ? std::optional(m_records) : std::nullopt;
    }

private:
    [[nodiscard]] std::vector<PropertyRow> rowsOf(int row) const
    {
        auto rows =
            std::visit([](const auto& record) { return propertiesOf(record); }, m_records.at(row));
        for (PropertyRow& each : rows)
            each.kind.choices = each.key == "property" ? m_colors : each.kind.choices;
        return rows;
    }

    void label(int row)
    {
        m_list->item(row)->setText(captionOf(m_records.at(row), row));
        std::visit(
            [&](const auto& record) {
                if constexpr (requires { record.icon; })
                    m_list->item(row)->setIcon(
                        record.icon.isEmpty()
                            ? QIcon()
                            : thumbnailOf(m_document, {Target::Icon, record.icon}));
            },
            m_records.at(row));
    }

    void rebuild(int current)
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (int row = 0; row < m_records.size(); ++row) {
            m_list->addItem(QString());
            label(row);
        }
        m_list->setCurrentRow(std::min(current, m_list->count() - 1));
        showCurrent();
    }

    void showCurrent()
    {
        m_form->setRows({});
        m_formRow = m_list->currentRow();
        if (m_formRow >= 0)
            m_form->setRows(rowsOf(m_formRow));
    }

    void add(const Record& blank)
    {
        const int row = m_list->currentRow() + 1;
        m_records.insert(row, blank);
        rebuild(row);
        m_form->focusField();
    }

    void removeCurrent()
    {
        if (const int row = m_list->currentRow(); row >= 0) {
            m_records.removeAt(row);
            rebuild(row);
        }
    }

    void moveCurrent(int by)
    {
        if (const int row = m_list->currentRow();
            row >= 0 && row + by >= 0 && row + by < m_records.size()) {
            m_records.swapItemsAt(row, row + by);
            rebuild(row + by);
        }
    }

    const Document& m_document;
    QList<Record> m_records;
    /// Those of the element, for a colour rule to choose from.
    Choices m_colors;
    QListWidget* m_list = new QListWidget;
    PropertyForm* m_form;
    int m_formRow = -1;
};

template <class Kind>
std::optional<QList<Kind>> edited(const QList<Kind>& records, const FieldContext& context,
                                  QWidget* parent)
{
    Kind blank;
    setProperty(blank, "text", Tr::tr("New row"));
    setProperty(blank, "property", context.kind.choices.value(0).key);
    if constexpr (std::is_same_v<Kind, IconChoice>)
        blank.icon = namesOf(context.document->project(), Target::Icon).value(0);
    const auto all = ListDialog({records.begin(), records.end()}, blank, context, parent).run();
    QList<Kind> result;
    for (const Record& record : all.value_or(QList<Record>()))
        result << std::get<Kind>(record);
    return all ? std::optional(result) : std::nullopt;
}

std::optional<QStringList> edited(const QStringList& icons, const FieldContext& context,
                                  QWidget* parent)
{
    QList<IconChoice> choices;
    for (const QString& icon : icons)
        choices.push_back({icon});
    const auto all = edited(choices, context, parent);
    QStringList names;
    std::ranges::transform(all.value_or(choices), std::back_inserter(names), &IconChoice::icon);
    names.removeAll(QString());
    return all ? std::optional(names) : std::nullopt;
}

template <class Visit>
void visitList(const PropertyValue& value, Visit visit)
{
    if (const auto* icons = std::get_if<QStringList>(&value))
        visit(*icons);
    visitRecords(value, visit);
}

} // namespace

Field makeListField(const FieldContext& context)
{
    return dialogField(
        context,
        [](const PropertyValue& value) {
            qsizetype count = 0;
            visitList(value, [&](const auto& list) { count = list.size(); });
            return fill(Tr::tr("Edit (%1)…"), count);
        },
        [context](const PropertyValue& value, QWidget* parent) {
            std::optional<PropertyValue> result;
            visitList(value, [&](const auto& list) { result = edited(list, context, parent); });
            return result;
        });
}

} // namespace t5::ui
