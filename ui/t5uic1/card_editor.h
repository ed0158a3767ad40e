#pragma once

#include "ui/editors/editor.h"

class QCheckBox;
class QTreeWidget;

namespace t5::ui {

class CardMap;

/// The card as a whole: which file goes to which banks, and what else is on it.
class CardEditor : public ProjectEditor<> {
public:
    explicit CardEditor(Document& document);

private:
    [[nodiscard]] QWidget* makeToolBar();
    void refresh() override;
    /// Null if no file is selected.
    [[nodiscard]] const BankFile* current() const;
    void showBanks();
    void listFiles();
    void listCosts();
    void reserve(BankSet banks);
    void reserveLikeSet();
    void checkRecording();
    void removeKernel();
    [[nodiscard]] Subject fileSubject() const;

    CardMap* m_map;
    std::array<QCheckBox*, bankCount> m_reserved{};
    QLabel* m_summary;
    QTreeWidget* m_files;
    QTreeWidget* m_costs;
    QLabel* m_effects;
    QPushButton* m_removeKernel;
    PropertySection* m_fileSection;
};

} // namespace t5::ui
