# Run by `certify`, in a tree of books. Debian's acl2 wrapper aborts without the community books,
# so this runs the image itself. ACL2 exits 0 after a failed proof: the certificate is the evidence.
ACL2 ?= $(firstword $(wildcard /usr/lib/acl2-*/saved_acl2))
CERTIFICATES := $(patsubst %.lisp,%.cert,$(wildcard *.lisp */*.lisp))

includes = $(shell sed -n 's/.*.include-book "\([^"]*\)".*/\1.cert/p' $1.lisp)
needs = $(subst $(CURDIR)/,,$(abspath $(addprefix $(dir $1),$(call includes,$1))))

all: $(CERTIFICATES)

.SECONDEXPANSION:
$(CERTIFICATES): %.cert: %.lisp $$(call needs,$$*)
	rm -f $@
	mkdir -p no-books
	echo '(set-gag-mode t) (certify-book "$*" 0 nil) (good-bye)' | \
		ACL2_SYSTEM_BOOKS=$(CURDIR)/no-books $(ACL2) >$*.log 2>&1 || true
	test -f $@ || { grep -m1 -A2 'ACL2 Error' $*.log; echo "NOT PROVED: see $(CURDIR)/$*.log"; exit 1; }
	printf '  %-6s %s\n' ACL2 $*
