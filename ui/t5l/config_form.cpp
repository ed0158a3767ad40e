#include "ui/t5l/config_form.h"

#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"
#include "engine/t5l/set/file_kinds.h"
#include "ui/common/number_box.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpressionValidator>

namespace t5::ui {

ConfigForm::ConfigForm(SetDocument& document) : m_document(document)
{
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setWidget(new QWidget);
    auto* page = new QVBoxLayout(widget());
    QLabel* bytes = plainLabel();
    bytes->setAccessibleName(Tr::tr("Bytes"));
    bytes->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    bytes->setWordWrap(true);
    follow(bytes, [this, bytes](const t5l::Config& config) {
        const SetFile* file = t5l::findFile(m_document.set(), t5l::FileKind::Config);
        bytes->setText(file != nullptr ? file->name + '\n' + toQString(toHex(config.bytes()))
                                       : Tr::tr("The set has no CFG file, so the panel keeps its "
                                                "settings. A change here adds one."));
    });
    page->addWidget(bytes);

    auto* row = new QHBoxLayout;
    page->addLayout(row);
    std::array<QVBoxLayout*, 4> columns{};
    for (QVBoxLayout*& column : columns)
        row->addLayout(column = new QVBoxLayout, 1);
    QFormLayout* form = nullptr;
    QString section;
    std::size_t rows = 0;
    const std::vector<t5l::ConfigField> fields = t5l::configFields();
    for (const t5l::ConfigField& field : fields) {
        if (std::exchange(section, field.section) != field.section) {
            auto* group = new QGroupBox(section);
            form = new QFormLayout(group);
            columns.at(rows * columns.size() / fields.size())->addWidget(group);
            if (field.isFactorySetting)
                form->addRow(hintLabel(
                    Tr::tr("Set at the factory. A wrong value can leave the panel unusable.")));
        }
        QWidget* editor = makeEditor(field);
        editor->setAccessibleName(field.section + ": " + field.label);
        form->addRow(field.label, editor);
        ++rows;
    }
    form->addRow(Tr::tr("Name"), makeFolderEditor());
    for (QVBoxLayout* column : columns)
        column->addStretch();
}

void ConfigForm::follow(QWidget* editor, const std::function<void(const t5l::Config&)>& show)
{
    const auto refresh = [this, editor, show] {
        const QSignalBlocker quiet(editor);
        show(m_document.card()->config);
    };
    connect(&m_document, &SetDocument::changed, editor, refresh);
    refresh();
}

void ConfigForm::change(const std::function<void(t5l::Config&)>& edit)
{
    const SetFile* file = t5l::findFile(m_document.set(), t5l::FileKind::Config);
    t5l::Config config = m_document.card()->config;
    edit(config);
    m_document.put(Tr::tr("Change the CFG"), file != nullptr ? QString(file->name) : "T5LCFG.CFG",
                   config.bytes());
}

QWidget* ConfigForm::makeEditor(const t5l::ConfigField& field)
{
    using Kind = t5l::ConfigField::Kind;
    const auto set = [this, field](int value) {
        change([&](t5l::Config& config) { config.setValue(field, value); });
    };
    if (field.kind == Kind::Flag || field.kind == Kind::Key) {
        auto* box = new QCheckBox;
        follow(box, [=](const t5l::Config& config) { box->setChecked(config.value(field) != 0); });
        connect(box, &QCheckBox::toggled, this, [set](bool on) { set(on ? 1 : 0); });
        return box;
    }
    if (field.kind == Kind::Choice) {
        auto* box = new QComboBox;
        box->addItems(field.choices);
        follow(box, [=](const t5l::Config& config) { box->setCurrentIndex(config.value(field)); });
        connect(box, &QComboBox::activated, this, set);
        return box;
    }
    auto* box = new NumberBox;
    box->setKeyboardTracking(false);
    box->setMaximum(field.kind == Kind::Baud ? t5l::Config::baudClock : field.highest());
    // The panel has only certain rates, so one step would come back to the same.
    box->setButtonSymbols(field.kind == Kind::Baud ? QSpinBox::NoButtons : QSpinBox::UpDownArrows);
    const auto show = [=](const t5l::Config& config) { box->setValue(config.value(field)); };
    follow(box, show);
    connect(box, &QSpinBox::valueChanged, this, [=, this](int value) {
        set(value);
        const QSignalBlocker quiet(box);
        show(m_document.card()->config);
    });
    return box;
}

QWidget* ConfigForm::makeFolderEditor()
{
    auto* name = new QLineEdit;
    name->setAccessibleName(Tr::tr("Folder on the card"));
    name->setPlaceholderText(setFolderName);
    name->setValidator(
        new QRegularExpressionValidator(QRegularExpression("[0-9A-Za-z_-]{0,8}"), name));
    follow(name, [name](const t5l::Config& config) { name->setText(config.folderName()); });
    connect(name, &QLineEdit::editingFinished, this, [this, name] {
        if (name->text() != m_document.card()->config.folderName())
            change([name](t5l::Config& config) { config.setFolderName(name->text()); });
    });
    return name;
}

} // namespace t5::ui
