#pragma once

#include "ui/jobs/deferred.h"
#include "ui/properties/property_section.h"

#include <QWidget>

class QBoxLayout;
class QPushButton;

namespace t5::ui {

/// What an editor's document stands for.
enum class Scope : std::uint8_t {
    Project,
    /// One file, which has no place for names or banks.
    LoneFile
};

/// A page for one part of the card: its own views, and a column of forms at the right.
class Editor : public QWidget {
    Q_OBJECT

protected:
    explicit Editor(Scope scope);

    /// Is called from the event loop after changes, and only while the editor is shown.
    virtual void refresh() = 0;
    [[nodiscard]] Deferred& refreshes() { return m_refresh; }
    [[nodiscard]] bool isLone() const { return m_scope == Scope::LoneFile; }

    [[nodiscard]] QBoxLayout& body() const { return *m_body; }
    /// Appears with the first thing that is added to it.
    void addToSide(QWidget* widget);

    void showEvent(QShowEvent* event) override;

private:
    Scope m_scope;
    QBoxLayout* m_body;
    QBoxLayout* m_side = nullptr;
    Deferred m_refresh;
};

/// An editor of any kind whose subject is a part of a project.
template <class Kind = Editor>
class ProjectEditor : public Kind {
protected:
    template <class... Arguments>
    ProjectEditor(Document& document, Scope scope, Arguments... arguments)
        : Kind(scope, std::move(arguments)...), m_document(document)
    {
        this->refreshes().follow(&document, &Document::changed, &Document::selectionChanged);
    }

    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] const Project& project() const { return m_document.project(); }
    [[nodiscard]] const BuiltAssets& assets() const { return *m_document.assets(); }

    [[nodiscard]] PropertySection* makeSection()
    {
        auto* section = new PropertySection(m_document);
        this->refreshes().follow(section, &PropertySection::edited);
        return section;
    }

    PropertySection* addSection()
    {
        PropertySection* section = makeSection();
        this->addToSide(section);
        return section;
    }

private:
    Document& m_document;
};

[[nodiscard]] QPushButton* makeButton(const QString& text, std::string_view sign,
                                      std::function<void()> run);

/// "219,314", as the user's locale has it.
[[nodiscard]] QString groupedNumber(std::size_t number);
/// "bank 3" or "banks 9 to 15".
[[nodiscard]] QString describeBanks(BankRange banks);

} // namespace t5::ui
