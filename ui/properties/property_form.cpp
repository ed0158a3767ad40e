#include "ui/properties/property_form.h"

#include "engine/values/qt_bytes.h"
#include "ui/appearance/theme.h"
#include "ui/widgets/widgets.h"

#include <QFontDatabase>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTimer>

namespace t5::ui {
namespace {

bool sharesLine(std::string_view first, std::string_view second)
{
    return (first == "x" && second == "y") || (first == "width" && second == "height") ||
           (first == "cropX" && second == "cropY") ||
           (first == "cropWidth" && second == "cropHeight");
}

} // namespace

PropertyForm::PropertyForm(Document* document, Eyedropper eyedropper)
    : m_document(document), m_eyedropper(std::move(eyedropper))
{
    (new QVBoxLayout(this))->setContentsMargins({});
}

void PropertyForm::setRows(std::vector<PropertyRow> rows, const std::set<std::string_view>& mixed)
{
    const bool sameProperties =
        std::ranges::equal(rows, m_rows, [](const PropertyRow& a, const PropertyRow& b) {
            return a.key == b.key && a.kind == b.kind;
        });
    const std::vector<PropertyRow> before = std::exchange(m_rows, std::move(rows));
    if (!sameProperties)
        rebuild();
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const PropertyRow& row = m_rows[i];
        const Line& line = m_lines[i];
        const bool isSame = sameProperties && row.value == before[i].value;
        // Text that was refused stays, with the reason, until the user or an undo changes it.
        if (isSame &&
            ((m_document != nullptr && m_document->inGesture()) || !line.fault->isHidden()))
            continue;
        line.fault->hide();
        line.field.show(row.value);
        if (line.field.refuse)
            line.field.refuse(row.refusals);
        QFont font = line.label->font();
        font.setItalic(mixed.contains(row.key) ||
                       (i > 0 && m_lines[i - 1].label == line.label && font.italic()));
        line.label->setFont(font);
        line.label->setToolTip(
            font.italic() ? Tr::tr("The selected elements differ in this. A change applies to all.")
                          : QString());
        if (m_layout->isRowVisible(line.label) != row.applies)
            m_layout->setRowVisible(line.label, row.applies);
    }
}

void PropertyForm::setRemarks(const std::map<std::string_view, QString>& remarks)
{
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        Line& line = m_lines[i];
        if (line.remark == nullptr) {
            line.remark = plainLabel();
            line.remark->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
            line.remark->setIndent(12);
            line.remark->setFixedWidth(16 * line.remark->fontMetrics().horizontalAdvance('0'));
            line.editors->setStretch(0, 1);
            line.editors->addWidget(line.remark);
        }
        const auto remark = remarks.find(m_rows[i].key);
        line.remark->setText(remark != remarks.end() ? remark->second : QString());
    }
}

bool PropertyForm::focusField(std::string_view key)
{
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        if (key.empty() || m_rows[i].key == key) {
            m_lines[i].field.widget->setFocus(Qt::TabFocusReason);
            if (auto* text = qobject_cast<QPlainTextEdit*>(m_lines[i].field.widget))
                text->selectAll();
            return true;
        }
    }
    return false;
}

void PropertyForm::openDialog()
{
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        // These two are no element's contents.
        if (const Field& field = m_lines[i].field;
            field.openDialog && m_rows[i].key != "colorIf" && m_rows[i].key != "also") {
            QTimer::singleShot(0, field.widget, field.openDialog);
            return;
        }
    }
}

void PropertyForm::rebuild()
{
    if (QWidget* old = std::exchange(m_body, new QWidget)) {
        // One of its editors may be the caller, or have a dialog open.
        old->hide();
        old->deleteLater();
    }
    m_layout = new QFormLayout(m_body);
    m_layout->setContentsMargins({});
    m_layout->setVerticalSpacing(4);
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_lines.clear();
    m_token = {};
    for (std::size_t i = 0; i < m_rows.size(); ++i)
        addLine(i);
    layout()->addWidget(m_body);
    m_body->show();
}

void PropertyForm::addLine(std::size_t index)
{
    const PropertyRow& row = m_rows[index];
    // An editor that has been replaced may still report, as it loses the focus.
    const auto isCurrent = [this, body = m_body] { return body == m_body; };
    const Field field = makeField({
        m_document,
        m_eyedropper,
        row.label,
        row.kind,
        [this](std::string_view key) {
            return std::ranges::find(m_rows, key, &PropertyRow::key)->value;
        },
        [=, this](const PropertyValue& value) { isCurrent() ? commit(index, value) : void(); },
        [=, this](const QString& fault) { isCurrent() ? complain(index, fault) : void(); },
        [this] { m_token = {}; },
    });
    field.widget->setAccessibleName(
        accessibleName().isEmpty() ? row.label : accessibleName() + ": " + row.label);
    field.widget->setObjectName(toQString(row.key));
    field.widget->installEventFilter(this);
    if (field.widget->focusPolicy() == Qt::WheelFocus)
        field.widget->setFocusPolicy(Qt::StrongFocus);

    if (index > 0 && sharesLine(m_rows[index - 1].key, row.key)) {
        const Line first = m_lines.back();
        first.label->setText(first.label->text() + ", " + row.label);
        first.editors->addWidget(field.widget);
        m_lines.push_back({field, first.label, first.fault, first.editors});
        return;
    }

    auto* editors = new QHBoxLayout;
    editors->addWidget(field.widget);
    QLabel* fault = hintLabel({});
    fault->hide();
    auto* cell = new QWidget;
    auto* stack = new QVBoxLayout(cell);
    stack->setContentsMargins({});
    stack->addLayout(editors);
    stack->addWidget(fault);

    QLabel* label = plainLabel(row.label);
    label->setBuddy(field.widget);
    // The same in every form, so that forms below one another line up.
    label->setMinimumWidth(letterWidth(*this) * 16);
    m_layout->addRow(label, cell);
    m_lines.push_back({field, label, fault, editors});
}

void PropertyForm::commit(std::size_t index, const PropertyValue& value)
{
    if (const auto fault = faultOf(m_rows[index].kind, value)) {
        complain(index, *fault);
        return;
    }
    m_lines[index].fault->hide();
    if (std::exchange(m_lastEdited, index) != index || m_token == MergeToken{})
        m_token = newMergeToken();
    Q_EMIT edited(m_rows[index].key, value, m_token);
}

void PropertyForm::complain(std::size_t index, const QString& fault)
{
    QLabel* label = m_lines[index].fault;
    QPalette colors;
    colors.setColor(label->foregroundRole(), errorColor(palette()));
    label->setPalette(colors);
    label->setText(fill(Tr::tr("Not applied: it %1."), fault));
    label->setMinimumHeight(label->heightForWidth(label->parentWidget()->width()));
    label->show();
}

bool PropertyForm::eventFilter(QObject* watched, QEvent* event)
{
    const auto* widget = static_cast<QWidget*>(watched);
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
        m_token = {};

    // The wheel scrolls the form, and does not change whichever editor passes under the pointer.
    const bool isStrayWheel = event->type() == QEvent::Wheel && !widget->hasFocus();
    // Undo is the document's, not each editor's own.
    const auto* key =
        event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (isStrayWheel || (key != nullptr &&
                         (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))) {
        event->ignore();
        return true;
    }
    return false;
}

} // namespace t5::ui
