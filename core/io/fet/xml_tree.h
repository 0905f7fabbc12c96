#pragma once

#include "core/io/file_error.h"
#include "core/model/task_control.h"

#include <QHash>

#include <optional>
#include <vector>

namespace slotwise {

/// An element of an XML file that knows its line, so that every complaint names its place. All throw
/// FileError.
class XmlNode {
public:
    using Names = std::initializer_list<const char*>;

    /// Refuses entity declarations, deep nesting and too many elements. `file` must outlive the tree.
    /// `version` gets that attribute of the root.
    static XmlNode parse(const QByteArray& bytes, const QString& file, TaskControl* task = nullptr,
                         QString* version = nullptr);

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] const QString& text() const { return text_; }
    [[nodiscard]] const std::vector<XmlNode>& children() const { return children_; }
    /// Whether one of the lookups below has returned it, or it was marked so.
    [[nodiscard]] bool wasRead() const { return read_; }
    void markRead(bool withAllInIt) const;

    /// The first child with one of the spellings, or null.
    [[nodiscard]] const XmlNode* find(Names names) const;
    /// A child that must be there.
    [[nodiscard]] const XmlNode& operator[](Names names) const;
    [[nodiscard]] const XmlNode& operator[](const char* name) const { return (*this)[{name}]; }
    [[nodiscard]] std::vector<const XmlNode*> all(Names names) const;
    /// The same, which must be as many as the child `counter` says, if that is there.
    [[nodiscard]] std::vector<const XmlNode*> counted(Names names, Names counter) const;
    /// Empty for a child that is absent.
    [[nodiscard]] QString textOf(Names names) const;
    [[nodiscard]] bool flagOf(const char* name, bool fallback) const;

    [[nodiscard]] int integer(int lowest, int highest) const;
    [[nodiscard]] double number(double lowest, double highest) const;
    /// `unknown` is the complaint, with %1 for the text.
    [[nodiscard]] int known(const QHash<QString, int>& names, Complaint unknown) const;
    [[nodiscard]] FileError error(const QString& cause) const {
        return FileError::atLine(*file_, line_, cause);
    }
    [[nodiscard]] FileError lacks(const char* child) const;

private:
    [[nodiscard]] bool is(Names names) const;
    [[nodiscard]] FileError unexpected(const QString& expected) const;

    QString name_;
    QString text_;
    std::vector<XmlNode> children_;
    const QString* file_ = nullptr;
    int line_ = 0;
    mutable bool read_ = false;
};

} // namespace slotwise
