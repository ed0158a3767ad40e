#include "ui/inspector/card_choice.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/formats/set_files.h"
#include "ui/card/set_chooser.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

namespace t5::ui {

CardChoice::CardChoice(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_sources(new QComboBox), m_kernel(new QComboBox),
      m_crc(new QCheckBox(Tr::tr("CRC")))
{
    m_sources->setAccessibleName(Tr::tr("Card"));
    m_sources->setToolTip(
        Tr::tr("The SD card that the panel has loaded: its pictures, icons, font and settings"));
    m_sources->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_sources->setMinimumContentsLength(16);
    m_kernel->setAccessibleName(Tr::tr("Kernel"));
    m_kernel->setToolTip(Tr::tr("The Ender kernel shows drawing only after command 3D"));
    m_kernel->addItems({Tr::tr("Kernel V2.3"), Tr::tr("Ender kernel")});
    m_crc->setToolTip(Tr::tr("Frames carry a CRC, whatever the card says"));
    connect(m_sources, &QComboBox::activated, this,
            [this] { choose(static_cast<Source>(m_sources->currentData().toInt())); });
    connect(m_kernel, &QComboBox::activated, this, [this] {
        m_isUsersKernel = true;
        Q_EMIT changed();
    });
    connect(m_crc, &QCheckBox::clicked, this, &CardChoice::changed);
    listSources();
}

void CardChoice::addTo(QToolBar& bar)
{
    for (QWidget* part : std::initializer_list<QWidget*>{m_sources, m_kernel, m_crc})
        bar.addWidget(part);
}

void CardChoice::listSources()
{
    m_sources->clear();
    const auto add = [this](Source source, const QString& title) {
        m_sources->addItem(title, static_cast<int>(source));
    };
    if (m_hasProject)
        add(Source::Project, Tr::tr("The project's card"));
    if (!m_set.location.isEmpty())
        add(Source::Set, m_set.location.section('/', -2));
    add(Source::None, Tr::tr("No card, 480x272"));
    add(Source::NoneInPortrait, Tr::tr("No card, 272x480"));
    add(Source::AskForFolder, Tr::tr("A DWIN_SET folder…"));
    add(Source::AskForArchive, Tr::tr("An archive…"));
    m_sources->setCurrentIndex(m_sources->findData(static_cast<int>(m_source)));
}

void CardChoice::setHasProject(bool hasProject)
{
    m_hasProject = hasProject;
    if (hasProject ? !m_isUsersChoice : m_source == Source::Project)
        m_source = hasProject ? Source::Project : Source::None;
    listSources();
    const int kernel = hasProject && m_document.project().panel.kernel == Kernel::Ender ? 1 : 0;
    if (!m_isUsersKernel && m_kernel->isEnabled() && kernel != m_kernel->currentIndex()) {
        m_kernel->setCurrentIndex(kernel);
        Q_EMIT changed();
    }
}

bool CardChoice::useSet(const QString& path)
{
    const auto set = openSet(m_sources->window(), path, t5uic1Rules());
    const auto usable = set ? setupFor(*set, Kernel::V23) : Result<PanelSetup>();
    if (!usable)
        showError(m_sources->window(), Tr::tr("The set cannot be used."), {usable.error()});
    if (set && usable) {
        m_set = *set;
        choose(Source::Set);
    }
    listSources();
    return set && usable;
}

void CardChoice::choose(Source source)
{
    if (source == Source::AskForFolder) {
        useSet(chooseSetFolder(m_sources->window()));
    } else if (source == Source::AskForArchive) {
        useSet(chooseArchive(m_sources->window()));
    } else {
        m_source = source;
        m_isUsersChoice = true;
        Q_EMIT changed();
    }
}

PanelSetup CardChoice::setup() const
{
    PanelSetup made = m_source == Source::Project
                          ? setupFor(*m_document.assets(), m_document.project().panel)
                          : setupFor(set(), Kernel::V23).value();
    made.kernel = m_kernel->currentIndex() == 0 ? Kernel::V23 : Kernel::Ender;
    made.config.rotation =
        m_source == Source::NoneInPortrait ? Rotation::Deg90 : made.config.rotation;
    made.config.crc = m_crc->isChecked() ? Crc::On : made.config.crc;
    return made;
}

void CardChoice::setEnabled(bool enabled)
{
    for (QWidget* part : std::initializer_list<QWidget*>{m_sources, m_kernel, m_crc})
        part->setEnabled(enabled);
}

} // namespace t5::ui
