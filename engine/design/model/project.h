#pragma once

#include "engine/design/model/card_settings.h"
#include "engine/design/model/element.h"
#include "engine/design/model/font_asset.h"
#include "engine/design/model/image_assets.h"
#include "engine/design/model/panel_settings.h"
#include "engine/design/model/theme.h"
#include "engine/design/model/variable.h"

#include <QStringList>

namespace t5 {

/// A line to snap to on the canvas. The panel never sees it.
struct Guide {
    bool vertical = true;
    int position = 0;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const Guide&) const = default;
};

/// What makes a screen one that shows over another, and takes the knob until it goes back.
struct Popup {
    bool isOn = false;
    /// It is filled with the screen's background.
    Rect area = Rect::at({16, 64}, {208, 128});
    int radius = 8;
    ColorValue border = {defaultMuted};

    void describe(PropertyList& properties);
    bool operator==(const Popup&) const = default;
};

/// A screen, or the definition of a component.
struct Page {
    QString name;
    /// A component draws none; there it is only the canvas's backdrop.
    ColorValue background = {black};
    ElementList elements = {};
    QList<Guide> guides = {};
    Popup popup = {};
    /// Of its page on a T5L, or -1 for any that is free.
    int number = -1;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const Page&) const = default;
};

struct PageRef {
    enum class Kind : std::uint8_t { Screen, Component };

    Kind kind = Kind::Screen;
    qsizetype index = 0;

    bool operator==(const PageRef&) const = default;
};

struct NamedColor {
    QString name;
    /// Never itself a name.
    ColorValue color;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const NamedColor&) const = default;
};

/// From a text as it stands in the elements, then from a language, to the translation.
using Translations = QMap<QString, QMap<QString, QString>>;

/// A whole design. It is a value, and copies share whatever they have in common.
struct Project {
    QString name;
    PanelSettings panel = {};
    QList<NamedColor> colors = {};
    QList<Variable> variables = {};
    QList<PictureAsset> pictures = {};
    QList<LibraryAsset> libraries = {};
    QList<Page> components = {};
    /// There is always at least one.
    QList<Page> screens = {};
    /// The first is the language that the elements are written in.
    QStringList languages = {"en"};
    Translations translations = {};
    FontAsset font = {};
    ConfigAsset config = {};
    QList<KernelAsset> kernelFiles = {};
    /// They hold what is on the panel already, and the card leaves them alone.
    BankSet reservedBanks = {};
    QList<NamedTextStyle> textStyles = {};
    PrinterTheme theme = {};
    QList<CardFile> cardFiles = {};
    /// For a T5L's 8051, from the project's folder.
    QString program = {};
    UnknownFields unknown = {};

    /// A project with one empty screen.
    [[nodiscard]] static Project create(const QString& name, const PanelSettings& panel);

    [[nodiscard]] const QList<Page>& pages(PageRef::Kind kind) const;
    [[nodiscard]] QList<Page>& pages(PageRef::Kind kind);
    [[nodiscard]] const Page& page(PageRef ref) const { return pages(ref.kind).at(ref.index); }
    [[nodiscard]] Page& page(PageRef ref) { return pages(ref.kind)[ref.index]; }
    /// Screens, then components.
    [[nodiscard]] std::vector<PageRef> allPages() const;

    [[nodiscard]] const IconAsset* findIcon(const QString& iconName) const;
    /// Black for a name that the project lacks.
    [[nodiscard]] Color resolve(const ColorValue& color) const;
    /// `text` itself where there is no translation.
    [[nodiscard]] QString translate(const QString& text, const QString& language) const;
    /// Every file that it uses, once.
    [[nodiscard]] QStringList sourceFiles() const;
    /// Those of them that smooth text is set in.
    [[nodiscard]] QStringList typefaceFiles() const;
    /// Points whatever uses one of them at another.
    void replaceSourceFile(const QString& from, const QString& to);
    /// Gives each element the typeface and the size of its text style.
    void applyTextStyles();

    void describe(PropertyList& properties);
    bool operator==(const Project&) const = default;
};

/// The index of the item with this name, or -1.
template <class Named>
[[nodiscard]] qsizetype indexOfName(const QList<Named>& list, const QString& name)
{
    for (qsizetype i = 0; i < list.size(); ++i) {
        if (list[i].name == name)
            return i;
    }
    return -1;
}

template <class Named>
[[nodiscard]] const Named* findNamed(const QList<Named>& list, const QString& name)
{
    const qsizetype index = indexOfName(list, name);
    return index < 0 ? nullptr : &list[index];
}

template <class Named>
[[nodiscard]] QStringList namesOf(const QList<Named>& list)
{
    QStringList names;
    for (const Named& item : list)
        names << item.name;
    return names;
}

/// What a user typed or a file is called, as a valid name. It may come out empty.
[[nodiscard]] QString toName(QString text);

/// `wanted`, with a number added or raised if `taken` has it in any letter case.
[[nodiscard]] QString uniqueName(const QString& wanted, const QStringList& taken,
                                 QChar separator = ' ');

} // namespace t5
