#include "ui/properties/variable_dialog.h"

#include "engine/design/model/references.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace t5::ui {

void bindNewVariable(const FieldContext& context, QWidget* parent)
{
    const QStringList taken = namesOf(context.document->project().variables);
    const std::vector<PropertyRow> rows = propertiesOf(Variable());
    const PropertyRow& nameRow = *std::ranges::find(rows, "name", &PropertyRow::key);
    const PropertyRow& typeRow = *std::ranges::find(rows, "type", &PropertyRow::key);

    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("New variable"));
    auto* name = new QLineEdit(uniqueName("value", taken, '_'));
    name->selectAll();
    auto* types = new QComboBox;
    for (int type = 0; type < typeRow.kind.choices.size(); ++type) {
        if (accepts(context.kind.binding, {{}, static_cast<Variable::Type>(type)}))
            types->addItem(typeRow.kind.choices[type].label, type);
    }
    QLabel* fault = hintLabel({});
    auto* form = new QFormLayout(&dialog);
    form->addRow(nameRow.label, name);
    form->addRow(typeRow.label, types);
    form->addRow(fault);
    QPushButton* accept = addDialogButtons(&dialog)->button(QDialogButtonBox::Ok);
    QObject::connect(name, &QLineEdit::textChanged, [&](const QString& text) {
        const auto reason = taken.contains(text) ? Tr::tr("must differ from the other variables'")
                                                 : faultOf(nameRow.kind, text);
        fault->setText(reason ? fill(Tr::tr("The name %1."), *reason) : QString());
        accept->setEnabled(!reason);
    });
    if (dialog.exec() != QDialog::Accepted)
        return;

    context.document->undoStack().beginMacro(dialog.windowTitle());
    context.document->edit(dialog.windowTitle(), [&](Draft& draft) {
        addVariable(draft.project, name->text(),
                    static_cast<Variable::Type>(types->currentData().toInt()));
    });
    context.commit(name->text());
    context.document->undoStack().endMacro();
}

} // namespace t5::ui
