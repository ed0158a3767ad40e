#pragma once

#include "engine/t5l/compile/build.h"
#include "ui/document/document.h"

namespace t5::ui {

/// The files that a T5L project keeps for its card, as their editors see them. Each edit replaces
/// one file, and the others keep their bytes.
class SetDocument : public QObject {
    Q_OBJECT

public:
    /// The one that goes with it.
    [[nodiscard]] static SetDocument& of(Document& document);
    explicit SetDocument(Document& document);

    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] const DwinSet& set() const { return m_card->set; }
    [[nodiscard]] const t5l::CardRef& card() const { return m_card; }
    /// With the design in it. While that cannot be built, the last that could.
    [[nodiscard]] const t5l::CardRef& builtCard() const { return m_builtCard; }
    /// With the panel's settings in it.
    [[nodiscard]] t5l::Config config() const;

    /// Null if there is none.
    [[nodiscard]] const SetFile* soundFile() const;
    [[nodiscard]] QString configName() const;
    /// Of the file with the values at power-on.
    [[nodiscard]] QString valuesName() const;

    /// Of the ICL file in that slot, if there is one.
    [[nodiscard]] t5l::Icl imagesIn(int slot) const
    {
        return m_card->libraries.contains(slot) ? m_card->libraries.at(slot) : t5l::Icl();
    }

    /// Each is one undo step. The contents must be a file that `Card::read()` takes.
    void put(const QString& title, const QString& name, Bytes contents);
    void putImages(const QString& title, const QString& name, const t5l::Icl& images);
    /// In a slot that has room, from which the CFG then has the panel play.
    void putSounds(const QString& title, const t5l::Wae& sounds);
    /// Makes them the values at power-on.
    void keepValues(const t5l::Ram& ram);

Q_SIGNALS:
    /// The files, or the panel's settings.
    void changed();
    void rebuilt();

private:
    void follow();

    Document& m_document;
    std::vector<std::pair<QString, ImageStore::File>> m_sources;
    std::pair<PanelSettings, ConfigAsset> m_settings;
    t5l::CardRef m_card = *t5l::Card::read({});
    t5l::CardRef m_builtCard = m_card;
};

} // namespace t5::ui
