#pragma once

#include "ui/card/editor.h"

class QCheckBox;
class QTreeWidget;

namespace t5::ui {

class BankMap;

/// The card as a whole: which file goes to which banks, and what else is on it.
class CardEditor : public Editor {
    Q_OBJECT

public:
    explicit CardEditor(Document& document);

private:
    [[nodiscard]] QWidget* makeToolBar();
    void refresh() override;
    void listFiles();
    void reserve(BankSet banks);
    void reserveLikeSet();
    void checkRecording();
    void removeKernel();
    [[nodiscard]] Subject fileSubject() const;

    BankMap* m_map;
    std::array<QCheckBox*, bankCount> m_reserved{};
    QLabel* m_summary;
    QTreeWidget* m_files;
    QLabel* m_effects;
    QPushButton* m_removeKernel;
    PropertySection* m_fileSection;
};

} // namespace t5::ui
