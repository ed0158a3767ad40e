#include "ui/properties/list_dialogs.h"

#include "engine/design/model/references.h"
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

QString captionOf(const MenuItem& item, qsizetype /*index*/)
{
    return item.text.simplified();
}

QString captionOf(const IconChoice& choice, qsizetype index)
{
    return fill("%1: %2", index, choice.icon);
}

/// A list of records beside the properties of the current one.
template <class Record>
class ListDialog : public QDialog {
public:
    ListDialog(QList<Record> records, Record blank, const FieldContext& context, QWidget* parent)
        : QDialog(parent), m_document(*context.document), m_records(std::move(records)),
          m_form(new PropertyForm(context.document, {}))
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
        if (std::is_same_v<Record, MenuItem> && m_document.project().variables.isEmpty())
            layout()->addWidget(hintLabel(Tr::tr("For a row to show or change a value, first add a "
                                                 "variable in the Variables dock.")));
        addDialogButtons(this);

        connect(m_list, &QListWidget::currentRowChanged, this, [this] { showCurrent(); });
        connect(m_form, &PropertyForm::edited, this,
                [this](std::string_view key, const PropertyValue& value) {
                    t5::setProperty(m_records[m_formRow], key, value);
                    label(m_formRow);
                    m_form->setRows(propertiesOf(m_records[m_formRow]));
                });
        rebuild(0);
    }

    [[nodiscard]] std::optional<QList<Record>> run()
    {
        return exec() == Accepted ? std::optional(m_records) : std::nullopt;
    }

private:
    void label(int row)
    {
        const Record& record = m_records.at(row);
        m_list->item(row)->setText(captionOf(record, row));
        m_list->item(row)->setIcon(
            record.icon.isEmpty() ? QIcon() : thumbnailOf(m_document, {Target::Icon, record.icon}));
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
            m_form->setRows(propertiesOf(m_records.at(m_formRow)));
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
    QListWidget* m_list = new QListWidget;
    PropertyForm* m_form;
    int m_formRow = -1;
};

} // namespace

std::optional<QList<MenuItem>> editMenuItems(const QList<MenuItem>& items,
                                             const FieldContext& context, QWidget* parent)
{
    return ListDialog<MenuItem>(items, {Tr::tr("New row")}, context, parent).run();
}

std::optional<QStringList> editIconList(const QStringList& icons, const FieldContext& context,
                                        QWidget* parent)
{
    QList<IconChoice> choices;
    for (const QString& icon : icons)
        choices.push_back({icon});
    const IconChoice blank{namesOf(context.document->project(), Target::Icon).value(0)};
    const auto edited = ListDialog<IconChoice>(choices, blank, context, parent).run();
    if (!edited)
        return std::nullopt;
    QStringList names;
    std::ranges::transform(*edited, std::back_inserter(names), &IconChoice::icon);
    names.removeAll(QString());
    return names;
}

} // namespace t5::ui
