#pragma once

#include "engine/t5uic1/emulator/panel_setup.h"
#include "ui/document/document.h"

#include <QToolBar>

class QCheckBox;
class QComboBox;

namespace t5::ui {

/// Which card the inspector's panel has loaded, and which kernel it runs.
class CardChoice : public QObject {
    Q_OBJECT

public:
    CardChoice(Document& document, QObject* parent);

    void addTo(QToolBar& bar);

    /// Offers the open project's card, and takes it unless the user has chosen another.
    void setHasProject(bool hasProject);
    /// Says whether it could be read.
    bool useSet(const QString& path);

    [[nodiscard]] PanelSetup setup() const;
    [[nodiscard]] bool isProjectCard() const { return m_source == Source::Project; }
    /// Empty if the card is none, or the project's.
    [[nodiscard]] DwinSet set() const { return m_source == Source::Set ? m_set : DwinSet(); }

    void setEnabled(bool enabled);

Q_SIGNALS:
    void changed();

private:
    enum class Source : std::uint8_t {
        None,
        NoneInPortrait,
        Project,
        Set,
        AskForFolder,
        AskForArchive
    };

    void choose(Source source);
    void listSources();

    Document& m_document;
    QComboBox* m_sources;
    QComboBox* m_kernel;
    QCheckBox* m_crc;
    Source m_source = Source::None;
    bool m_hasProject = false;
    bool m_isUsersChoice = false;
    bool m_isUsersKernel = false;
    DwinSet m_set;
};

} // namespace t5::ui
