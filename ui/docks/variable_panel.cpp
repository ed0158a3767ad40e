#include "ui/docks/variable_panel.h"

#include "engine/t5uic1/compile/drawing.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>

namespace t5::ui {
namespace {

/// Holds the editor at the right of a row, and lets clicks beside it through to the list.
QWidget* rowHolding(QWidget* editor)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 1, 4, 1);
    layout->addStretch(1);
    layout->addWidget(editor, 1);
    editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    editor->setFocusPolicy(Qt::StrongFocus);
    return row;
}

} // namespace

VariablePanel::VariablePanel(Document& document) : ItemPanel(document), m_knob(new NumberBox)
{
    list()->setAccessibleName(Tr::tr("Variables"));
    const auto reset = [this] {
        this->document().setState({.language = this->document().state().language});
    };
    QBoxLayout* footer =
        layOutPanel(this, list(),
                    {makeAction(this, {Tr::tr("Add variable"), "add", {Qt::Key_Insert}},
                                [this] { addVariable(); }),
                     renameAction(), removeAction(),
                     makeAction(this, {Tr::tr("Back to the initial values"), "reset"}, reset)});
    showWhenEmpty(list(), Tr::tr("A variable is a value that the firmware supplies. Bind elements "
                                 "to it, and try values here."));

    m_knob->setAccessibleName(Tr::tr("Knob position"));
    m_knob->setToolTip(Tr::tr("Which button or menu row is shown as selected"));
    connect(m_knob, &QSpinBox::valueChanged, this, [this](int stop) {
        ScreenState state = this->document().state();
        state.focus = stop;
        this->document().setState(state);
    });
    footer->addWidget(plainLabel(Tr::tr("Knob") + ' '));
    footer->addWidget(m_knob);
    footer->addSpacing(4);
}

std::vector<ItemPanel::Row> VariablePanel::rows() const
{
    std::vector<Row> all;
    for (const Variable& variable : document().project().variables)
        all.push_back({{Target::Variable, variable.name}});
    return all;
}

void VariablePanel::refresh()
{
    ItemPanel::refresh();
    if (m_variables != document().project().variables)
        rebuildEditors();
    const Scene scene = document().scene();
    for (qsizetype i = 0; i < m_variables.size(); ++i)
        m_editors.at(static_cast<std::size_t>(i))(
            scene.value(m_variables[i].name).value_or(Decimal{}));

    const auto stops = static_cast<int>(drawPage(document().page(), scene).stops.size());
    const QSignalBlocker quiet(m_knob);
    m_knob->setEnabled(stops > 0);
    m_knob->setMaximum(std::max(stops - 1, document().state().focus));
    m_knob->setValue(document().state().focus);
}

void VariablePanel::rebuildEditors()
{
    m_variables = document().project().variables;
    m_editors.clear();
    for (const Variable& variable : std::as_const(m_variables)) {
        const auto [editor, show] = makeEditor(variable);
        editor->setAccessibleName(variable.name);
        QListWidgetItem* row = list()->item(static_cast<int>(m_editors.size()));
        row->setSizeHint({0, m_knob->sizeHint().height() + 4});
        list()->setItemWidget(row, rowHolding(editor));
        m_editors.push_back(show);
    }
}

std::pair<QWidget*, VariablePanel::Show> VariablePanel::makeEditor(const Variable& variable)
{
    if (variable.type == Variable::Type::Boolean) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this,
                [this, variable](bool on) { tryValue(variable, on ? "1" : "0"); });
        return {box, [box](const VariableValue& value) {
                    box->setChecked(std::get<Decimal>(value).units != 0);
                }};
    }
    if (variable.isNumber()) {
        // Wider than the knob's range, since firmware can send anything.
        constexpr double limit = 1e12;
        auto* box = new DecimalBox;
        box->setDecimals(variable.places());
        box->setRange(-limit, limit);
        box->setSingleStep(std::abs(variable.step.toDouble()));
        box->setAccelerated(true);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, variable](double value) {
            tryValue(variable, QString::number(value, 'f', variable.places()));
        });
        return {box, [box](const VariableValue& value) {
                    const QSignalBlocker quiet(box);
                    if (const double number = std::get<Decimal>(value).toDouble();
                        !qFuzzyIsNull(box->value() - number))
                        box->setValue(number);
                }};
    }
    auto* edit = new QLineEdit;
    connect(edit, &QLineEdit::textEdited, this,
            [this, variable](const QString& text) { tryValue(variable, text); });
    return {edit, [edit, variable](const VariableValue& value) {
                if (!edit->hasFocus()) {
                    edit->setText(variable.format(value));
                    edit->setCursorPosition(0);
                }
            }};
}

void VariablePanel::tryValue(const Variable& variable, const QString& text)
{
    if (const auto value = variable.parse(text)) {
        ScreenState state = document().state();
        state.values[variable.name] = *value;
        document().setState(state);
    }
}

void VariablePanel::addVariable()
{
    document().edit(Tr::tr("Add variable"), [](Draft& draft) {
        const QString name = uniqueName("value", namesOf(draft.project.variables), '_');
        draft.project.variables << Variable{name};
        draft.selection = {{}, Item{Target::Variable, name}};
    });
    Q_EMIT renameRequested();
}

} // namespace t5::ui
