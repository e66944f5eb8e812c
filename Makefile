.PHONY: help dev test dist new

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "  make %-5s %s\n", $$1, $$2 }' Makefile

dev: node_modules ## Serve the playground
	npm run dev

test: node_modules ## Run the quick tests
	npm test

dist: node_modules ## Build the package
	npm run build

node_modules:
	npm install

# In `make new long-press` the name is an argument, not a second target.
ifeq (new,$(firstword $(MAKECMDGOALS)))
NAME ?= $(wordlist 2,$(words $(MAKECMDGOALS)),$(MAKECMDGOALS))
ifneq (,$(filter help dev test dist,$(wordlist 2,9,$(MAKECMDGOALS))))
$(error "$(NAME)" is a target of make. Use: npm run new -- $(NAME))
endif
%::
	@:
endif

new: node_modules ## Start a feature: make new long-press
	npm run new -- $(NAME)
