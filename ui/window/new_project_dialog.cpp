#include "ui/window/new_project_dialog.h"

#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace t5::ui {

std::optional<Project> askForNewProject(QWidget* parent)
{
    const std::vector<PanelPreset> presets = panelPresets();
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("New project"));
    auto* name = new QLineEdit(Tr::tr("Untitled"));
    auto* panel = new QComboBox;
    auto* rotation = new QComboBox;
    name->selectAll();
    for (const PanelPreset& preset : presets)
        panel->addItem(preset.title);

    const auto chosen = [&] {
        return presets.at(static_cast<std::size_t>(panel->currentIndex())).settings;
    };
    const auto listRotations = [&] {
        rotation->clear();
        for (const Rotation each :
             {Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270}) {
            const Size size = turned(physicalSize(chosen().model), each);
            rotation->addItem(fill(size.height > size.width ? Tr::tr("%1°: %2, portrait")
                                                            : Tr::tr("%1°: %2, landscape"),
                                   degrees(each), size));
        }
        rotation->setCurrentIndex(static_cast<int>(chosen().rotation));
    };
    listRotations();
    QObject::connect(panel, &QComboBox::currentIndexChanged, &dialog, listRotations);

    auto* form = new QFormLayout(&dialog);
    form->addRow(Tr::tr("&Name"), name);
    form->addRow(Tr::tr("&Panel"), panel);
    form->addRow(Tr::tr("&Rotation"), rotation);
    form->addRow(hintLabel(Tr::tr("All of this can be changed later.")));
    addDialogButtons(&dialog);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;

    PanelSettings settings = chosen();
    settings.rotation = static_cast<Rotation>(rotation->currentIndex());
    const QString typed = toName(name->text());
    return Project::create(typed.isEmpty() ? Tr::tr("Untitled") : typed, settings);
}

} // namespace t5::ui
